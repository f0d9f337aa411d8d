// What the editor's modules share.

/** A problem that is being edited. The options override those of its request, which is stored beside it. */
type Draft = { id: string; name: string | null; options: Record<string, string>; savedAt: string };
