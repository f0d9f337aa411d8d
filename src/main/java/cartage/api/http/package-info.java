/** What all routes share: the caller, parameters, waiting and problem documents. */
package cartage.api.http;
