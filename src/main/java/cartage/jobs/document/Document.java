package cartage.jobs.document;

import cartage.jobs.memory.Content;
import java.util.UUID;

/** A document on its way into the database. */
public record Document(UUID jobId, DocumentKind kind, Content content) {}
