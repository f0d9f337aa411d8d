/** Finds out who is calling, and keeps out other machines and other sites' pages. */
package cartage.api.access;
