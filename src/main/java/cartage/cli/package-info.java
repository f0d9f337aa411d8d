/** The commands of {@code cartage}. Only {@code serve} and {@code demo} start Quarkus. */
package cartage.cli;
