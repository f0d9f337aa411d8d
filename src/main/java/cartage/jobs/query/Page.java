package cartage.jobs.query;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a list. {@code next} is the {@code after} that gives the following stretch, or null
 * at the end.
 */
public record Page<T>(List<T> items, @Nullable UUID next) {}
