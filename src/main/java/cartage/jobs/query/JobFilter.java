package cartage.jobs.query;

import cartage.jobs.JobStatus;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Which jobs to list: those with any of the statuses and all of the labels, in the batch if one is
 * given.
 */
public record JobFilter(
    Set<JobStatus> statuses, @Nullable UUID batchId, List<Map.Entry<String, String>> labels) {}
