package cartage.format.model;

import cartage.format.input.InputException;
import cartage.number.Rational;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is taken from a model that comes before its data: the parameters' subscripts and defaults, a
 * parameter that is a multiple of another, and the objective's sense. Its constraints are not
 * understood, so a model with any sign of being more than a flow problem is refused.
 */
final class AmplModel implements DeclaredModel {
  private static final Set<String> COMMANDS =
      Set.of(
          "check", "solve", "display", "printf", "print", "for", "option", "model", "reset",
          "expand", "table", "end", "if");
  private static final String REMEDY =
      " To solve the data without it, give the data file alone, or remove all that comes before \"data;\".";

  /** More factors in a definition, or subscripts in a declaration, than any model has. */
  private static final int MAX_FACTORS = 40;

  private final ModelData data;
  private final ModelContext context;
  private final Map<String, Integer> setArities = new HashMap<>();
  private final Map<String, Integer> arities = new HashMap<>();
  private final Map<Parameter, List<Token>> definitions = new LinkedHashMap<>();
  private final Set<String> inObjective = new HashSet<>();
  private final List<Token> literals = new ArrayList<>();
  private @Nullable Token objective;
  private @Nullable Token binaryOnLanes;
  private int flowVariables;
  private int constraints;

  AmplModel(ModelData data, ModelContext context) {
    this.data = data;
    this.context = context;
  }

  /** Whether anything stands before a statement "data;". */
  static boolean comesFirst(Reader text) throws IOException {
    Tokenizer in = new Tokenizer(text, Tokenizer.Syntax.AMPL_MODEL);
    Token variable = null;
    boolean atStart = true;
    for (int count = 0; !in.peek().isEnd(); count++) {
      Token token = in.next();
      if (token.is("data") && in.peek().is(";")) {
        return count > 0;
      }
      variable = variable == null && atStart && token.is("var") ? token : variable;
      atStart = token.is(";");
    }
    if (variable != null) {
      throw variable.invalid(
          "The file is a model with no data. Give its data file with it, or alone.");
    }
    return false;
  }

  void read(Tokenizer in) throws IOException {
    in.use(Tokenizer.Syntax.AMPL_MODEL);
    while (!in.peek().isEnd() && !in.peek().is("data")) {
      List<Token> statement = statement(in);
      if (statement.size() > 1 && !COMMANDS.contains(statement.get(0).text())) {
        declare(statement);
      }
    }
    in.use(Tokenizer.Syntax.AMPL_DATA);
  }

  /** A loop's body ends with its brace, and has no semicolon after it. */
  private List<Token> statement(Tokenizer in) throws IOException {
    List<Token> tokens = new ArrayList<>();
    int depth = 0;
    boolean hasBody = false;
    while (!in.peek().isEnd() && !(depth <= 0 && (hasBody || in.accept(";")))) {
      Token token = in.next();
      context.count(1);
      tokens.add(token);
      depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      hasBody |= token.is(";");
    }
    return tokens;
  }

  private void declare(List<Token> statement) {
    Token name = statement.get(1);
    // A quoted alias may follow the name.
    int after = statement.size() > 2 && statement.get(2).type() == Token.Type.QUOTED ? 3 : 2;
    int open = indexOf(statement, after, "{") == after ? after : -1;
    int rest = open < 0 ? after : closing(statement, open) + 1;
    List<String> domain = open < 0 ? List.of() : domain(statement.subList(open + 1, rest - 1));
    List<Token> attributes = statement.subList(rest, statement.size());
    noteConditions(statement);
    switch (statement.get(0).text()) {
      case "set" -> declareSet(name, attributes);
      case "param" -> declareParameter(data.parameter(name), domain, attributes);
      case "var", "arc" -> {
        boolean binary = indexOf(attributes, 0, "binary") >= 0;
        boolean onLanes = domain.size() > 1;
        binaryOnLanes = binary && onLanes ? name : binaryOnLanes;
        flowVariables += !binary && onLanes ? 1 : 0;
        noteLiterals(attributes);
        if (statement.get(0).is("arc")) {
          attributes.forEach(token -> inObjective.add(token.text()));
        }
      }
      case "minimize", "maximize" -> {
        if (objective != null) {
          throw name.invalid("The model has a second objective, %s.%s", name.quoted(), REMEDY);
        }
        objective = statement.get(0);
        attributes.forEach(token -> inObjective.add(token.text()));
        noteLiterals(attributes);
      }
      default -> {
        constraints++;
        noteLiterals(statement.subList(after, statement.size()));
      }
    }
  }

  private void declareSet(Token name, List<Token> attributes) {
    int dimen = indexOf(attributes, 0, "dimen");
    if (dimen >= 0 && dimen + 1 < attributes.size()) {
      setArities.put(
          name.text(),
          context.whole(attributes.get(dimen + 1), 1, Parameter.MAX_AXES, "The dimension"));
      return;
    }
    // As in "within A cross B" and "within {A, B}".
    List<Token> body =
        attributes.stream()
            .filter(token -> !token.is("{") && !token.is("}"))
            .dropWhile(token -> token.is(",") || token.is(":=") || token.is("default"))
            .takeWhile(token -> !token.is("default") && !token.is(":="))
            .toList();
    boolean derived =
        indexOf(attributes, 0, "within") >= 0
            || indexOf(attributes, 0, "{") >= 0
            || indexOf(attributes, 0, "cross") >= 0;
    boolean listed = attributes.stream().anyMatch(token -> token.type() == Token.Type.QUOTED);
    setArities.put(
        name.text(),
        derived && !listed
            ? Math.max(
                1,
                domain(
                        !body.isEmpty() && body.get(body.size() - 1).is(",")
                            ? body.subList(0, body.size() - 1)
                            : body)
                    .size())
            : 1);
  }

  private void declareParameter(Parameter parameter, List<String> domain, List<Token> attributes) {
    parameter.setDomain(domain);
    arities.put(parameter.name().text(), domain.size());
    int fallback = indexOf(attributes, 0, "default");
    int defined = Math.max(indexOf(attributes, 0, ":="), indexOf(attributes, 0, "="));
    int start = Math.max(fallback, defined) + 1;
    if (start == 0) {
      return;
    }
    List<Token> value = attributes.subList(start, attributes.size());
    boolean constant =
        !value.isEmpty()
            && value.get(0).isNumber()
            && (value.size() == 1 || Set.of(",", ">=", "<=", ">").contains(value.get(1).text()));
    if (constant) {
      parameter.setFallback(value.get(0));
    } else if (fallback > defined) {
      throw parameter.unreadable(
          "has a default that is worked out, which is not read. Give a number.");
    } else {
      definitions.put(parameter, value);
    }
  }

  /** The set of each subscript in an indexing expression, such as {i in I, (j,k) in LINKS}. */
  private List<String> domain(List<Token> indexing) {
    List<String> sets = new ArrayList<>();
    int depth = 0;
    String set = "";
    for (Token token : indexing) {
      depth += token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0;
      if (token.is(":")) {
        break;
      }
      if (token.is("cross") || (depth == 0 && token.is(","))) {
        sets.addAll(Collections.nCopies(setArity(set, 1), set));
      }
      set =
          token.isItem() && (depth == 0 || setArities.containsKey(token.text()))
              ? token.text()
              : set;
    }
    sets.addAll(Collections.nCopies(setArity(set, 1), set));
    return sets.subList(0, Math.min(sets.size(), MAX_FACTORS));
  }

  /** A number other than 0, or a place's name, is data that the data section lacks. */
  private void noteLiterals(List<Token> expression) {
    for (int at = 0; at < expression.size(); at++) {
      Token token = expression.get(at);
      boolean subscript =
          at > 0
              && at + 1 < expression.size()
              && "[,".contains(expression.get(at - 1).text())
              && "],".contains(expression.get(at + 1).text());
      if (token.type() == Token.Type.QUOTED
          || (token.isFinite()
              && (subscript
                  || !(token.is("0") || (token.is("1") && isRangeStart(expression, at)))))) {
        literals.add(token);
      }
    }
  }

  /** A condition on a parameter, as in {i in I, j in J: cost[i,j] > 0}, leaves some lanes out. */
  private void noteConditions(List<Token> statement) {
    int depth = 0;
    boolean inCondition = false;
    for (Token token : statement) {
      depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      inCondition = depth > 0 && (inCondition || token.is(":"));
      if (inCondition && data.find(token.text()) != null) {
        literals.add(token);
      }
    }
  }

  private static boolean isRangeStart(List<Token> expression, int at) {
    return at + 1 < expression.size() && expression.get(at + 1).is("..");
  }

  int setArity(String set, int otherwise) {
    return setArities.getOrDefault(set, otherwise);
  }

  /** How many subscripts it is declared with, or -1. */
  int arity(Parameter parameter) {
    return arities.getOrDefault(parameter.name().text(), -1);
  }

  /**
   * Once the data are read, makes a definition such as c[i,j] := f * d[i,j] / 1000 a factor of d.
   */
  void applyDefinitions() {
    for (Parameter parameter : data.parameters()) {
      Token fallback = parameter.fallback();
      if (arity(parameter) == 0 && fallback != null && parameter.scalar() == null) {
        parameter.put(Key.NONE, fallback);
      }
    }
    Set<Parameter> used = new HashSet<>(definitions.keySet());
    definitions.forEach(
        (defined, expression) -> {
          if (arity(defined) > 0 || inObjective.contains(defined.name().text())) {
            applyMultiple(defined, expression, used);
          }
        });
    data.parameters().removeAll(used);
  }

  private void applyMultiple(Parameter defined, List<Token> expression, Set<Parameter> used) {
    InputException unread =
        defined.unreadable(
            "is worked out by the model, in a way that is not read. Give its values as data.");
    Parameter base = null;
    Rational factor = Rational.ONE;
    for (int at = 0; at < expression.size(); at += 2) {
      Token operand = expression.get(at);
      Parameter named = data.find(operand.text());
      Token scalar = named == null ? operand : named.scalar();
      boolean divides = at > 0 && expression.get(at - 1).is("/");
      if (at > 0 && !divides && !expression.get(at - 1).is("*")) {
        throw unread;
      }
      if (scalar != null
          && scalar.isFinite()
          && !(divides && context.number(scalar).isZero())
          && at < MAX_FACTORS) {
        factor =
            divides
                ? factor.dividedBy(context.number(scalar))
                : factor.times(context.number(scalar));
        used.add(named == null ? defined : named);
      } else if (named != null
          && base == null
          && !divides
          && !used.contains(named)
          && named.domain().equals(defined.domain())) {
        base = named;
        at = Math.max(at, indexOf(expression, at, "]"));
      } else {
        throw unread;
      }
    }
    if (base == null || !factor.isDecimal()) {
      throw unread;
    }
    base.scale(factor);
    base.setTerm(defined.term() == Term.UNKNOWN ? base.term() : defined.term());
    if (inObjective.contains(defined.name().text())) {
      inObjective.add(base.name().text());
    }
  }

  @Override
  public @Nullable Token objective() {
    return objective;
  }

  @Override
  public void requireOnly(ParameterRoles roles) {
    if (!literals.isEmpty()) {
      throw literals
          .get(0)
          .invalid(
              "The model has %s in a bound, condition, constraint or objective, where it would be left out.%s",
              literals.get(0).quoted(), REMEDY);
    }
    if (objective == null) {
      return;
    }
    boolean choosesLanes =
        !roles.of(ParameterRole.LANE_FIXED_COST).isEmpty()
            || !roles.of(ParameterRole.MINIMUM_LOAD).isEmpty();
    if (binaryOnLanes != null && !choosesLanes) {
      throw binaryOnLanes.invalid(
          "The model has a yes-or-no choice, %s, that its data do not explain.%s",
          binaryOnLanes.quoted(), REMEDY);
    }
    if (flowVariables == 0) {
      throw objective.invalid(
          "The model has no variable for the flow from one place to another.%s", REMEDY);
    }
    for (ParameterRole role : ParameterRole.values()) {
      for (Parameter parameter : roles.of(role)) {
        if (role.isCost() && !inObjective.contains(parameter.name().text())) {
          throw parameter.unreadable(
              "looks like a cost, but is not in the model's objective." + REMEDY);
        }
      }
    }
    context.warnOfUnreadConstraints(
        constraints == 1 ? "constraint was" : constraints + " constraints were");
  }

  private static int indexOf(List<Token> tokens, int from, String text) {
    return IntStream.range(from, tokens.size())
        .filter(at -> tokens.get(at).is(text))
        .findFirst()
        .orElse(-1);
  }

  private static int closing(List<Token> tokens, int open) {
    int depth = 0;
    for (int at = open; at < tokens.size(); at++) {
      depth += tokens.get(at).is("{") ? 1 : tokens.get(at).is("}") ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    throw tokens.get(open).invalid("A brace is never closed. Close it.");
  }
}
