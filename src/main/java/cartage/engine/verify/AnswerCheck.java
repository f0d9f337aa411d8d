package cartage.engine.verify;

import cartage.engine.certificate.Certificate;
import cartage.problem.result.Answer;
import cartage.problem.result.Proof;

/** Checks part of an answer. Both methods throw {@link VerificationFailure} at anything untrue. */
interface AnswerCheck {
  /** Confirms a certificate and keeps what it proves. False if it is not for this check. */
  boolean accept(Certificate certificate);

  /** Holds the answer to the request and to what is proved, and claims the findings confirmed. */
  void verify(Answer answer, Findings findings);

  /** For an answer that is part of another's evidence, all of which this check must confirm. */
  default void verifyAlone(Answer answer) {
    Findings findings = new Findings(answer);
    verify(answer, findings);
    findings.requireAllClaimed();
  }

  /** Whose word the answer that was just verified rests on. */
  default Proof proof() {
    return Proof.CERTIFICATE;
  }
}
