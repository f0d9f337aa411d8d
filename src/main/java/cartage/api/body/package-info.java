/** Receiving request bodies: size limits, gzip and multipart forms. */
package cartage.api.body;
