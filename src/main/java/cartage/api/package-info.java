/** The HTTP routes under {@code /v1}. */
package cartage.api;
