package cartage.problem;

/**
 * Something wrong with a request.
 *
 * @param pointer where it is, as a JSON Pointer such as {@code /cost/1/2}
 * @param detail the bad value and the remedy
 */
public record Fault(String pointer, String detail) {}
