package cartage.format.model;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is taken from an OPL model: its sense, and the sets that its arrays run over. Its
 * constraints are not understood, so a model with any sign of being more than a flow problem is
 * refused.
 */
final class OplModel implements DeclaredModel {
  private static final String REMEDY =
      " To solve the data without the model, give the data file alone.";
  private static final Set<String> SCRIPTS = Set.of("execute", "main");
  private static final Set<String> NUMBER_TYPES = Set.of("int", "float", "float+", "int+");

  private final ModelContext context;
  private final Map<String, List<String>> domains = new HashMap<>();
  private @Nullable Token objective;
  private @Nullable Token choice;

  OplModel(Tokenizer in, ModelContext context) throws IOException {
    this.context = context;
    while (!in.peek().isEnd()) {
      List<Token> statement = statement(in);
      if (!statement.isEmpty() && !SCRIPTS.contains(statement.get(0).text())) {
        note(statement);
      }
    }
  }

  /**
   * A script, a tuple and the constraints end with their brace, and any other statement with a
   * semicolon.
   */
  private List<Token> statement(Tokenizer in) throws IOException {
    boolean isBlock =
        SCRIPTS.contains(in.peek().text()) || in.peek().text().matches("tuple|subject|constraints");
    List<Token> tokens = new ArrayList<>();
    int depth = 0;
    while (!in.peek().isEnd() && !(depth == 0 && in.accept(";"))) {
      Token token = in.next();
      context.count(1);
      tokens.add(token);
      depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      if (isBlock && depth == 0 && token.is("}")) {
        break;
      }
    }
    return tokens;
  }

  private void note(List<Token> statement) {
    Token first = statement.get(0);
    boolean isObjective = first.is("minimize") || first.is("maximize");
    objective = isObjective ? first : objective;
    List<String> sets = new ArrayList<>();
    for (int at = 1; at < statement.size(); at++) {
      Token token = statement.get(at);
      choice = first.is("dvar") && token.is("boolean") ? token : choice;
      if (token.is("]")) {
        sets.add(statement.get(at - 1).text());
      }
      boolean startsRange =
          token.is("1") && at + 1 < statement.size() && statement.get(at + 1).is("..");
      boolean isData =
          token.type() == Token.Type.QUOTED || (token.isFinite() && !token.is("0") && !startsRange);
      if (isData && !first.is("range") && !first.is("{") && !first.is("assert")) {
        throw token.invalid(
            "The model has %s among its declarations or constraints, where it would be left out.%s",
            token.quoted(), REMEDY);
      }
    }
    if (NUMBER_TYPES.contains(first.text()) && statement.size() > 1) {
      Token name = statement.get(1);
      if (!sets.isEmpty()
          && statement.stream().skip(statement.size() - 2L).noneMatch(token -> token.is(".."))) {
        throw name.invalid(
            "%s is worked out by the model, in a way that is not read. Give its values as data.",
            name.quoted());
      }
      domains.put(name.text(), sets);
    }
  }

  @Override
  public @Nullable Token objective() {
    return objective;
  }

  @Override
  public void requireOnly(ParameterRoles roles) {
    if (choice != null
        && roles.of(ParameterRole.PLACE_FIXED_COST).isEmpty()
        && roles.of(ParameterRole.LANE_FIXED_COST).isEmpty()) {
      throw choice.invalid(
          "The model has a yes-or-no choice that its data do not explain.%s", REMEDY);
    }
    List<String> sources = domain(roles, ParameterRole.SUPPLY);
    List<String> destinations = domain(roles, ParameterRole.DEMAND);
    List<String> ofCosts = domain(roles, ParameterRole.LANE_COST);
    if (sources.size() == 1
        && destinations.size() == 1
        && !sources.equals(destinations)
        && ofCosts.equals(List.of(destinations.get(0), sources.get(0)))
        && roles.listed(ParameterRole.SUPPLY).size() == roles.listed(ParameterRole.DEMAND).size()) {
      throw roles
          .of(ParameterRole.LANE_COST)
          .get(0)
          .unreadable(
              "is square, and the model gives it a row for each destination. Give it a row for each source.");
    }
    context.warnOfUnreadConstraints("constraints were");
  }

  private List<String> domain(ParameterRoles roles, ParameterRole role) {
    return roles.of(role).stream()
        .findFirst()
        .map(parameter -> domains.getOrDefault(parameter.name().text(), List.of()))
        .orElse(List.of());
  }
}
