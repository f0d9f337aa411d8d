/** What solving a problem gives: a plan, its cost, and the proof or the reason there is none. */
package cartage.problem.result;
