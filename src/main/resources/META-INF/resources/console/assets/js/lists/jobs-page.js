// The page of all jobs.
import { showJobs } from './job-list.js';

showJobs({ order: 'newest' });
