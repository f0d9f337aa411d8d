// The page of one batch.
import { id, showBatch } from './batch-frame.js';
import { showJobs } from './job-list.js';

const updateJobs = showJobs({ batch: id }, () => updateBatch());
const updateBatch = showBatch(updateJobs);
