package hoare.parser.tokens;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Source;
import hoare.parser.tokens.commands.Blocks;
import hoare.parser.tokens.commands.Calls;
import hoare.parser.tokens.commands.ForHeaders;
import hoare.parser.tokens.commands.GuardedCommands;
import hoare.parser.tokens.commands.Jumps;
import hoare.parser.tokens.commands.ProcedureHeaders;
import hoare.parser.tokens.commands.TypedVariables;
import hoare.parser.tokens.proofs.ProofMarks;
import hoare.parser.tokens.roles.Roles;
import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Lexeme;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.terms.Bars;
import hoare.parser.tokens.terms.Binders;
import hoare.parser.tokens.terms.Carets;
import hoare.parser.tokens.terms.Conditionals;
import hoare.parser.tokens.terms.Juxtaposition;
import hoare.parser.tokens.terms.LatexSymbols;
import hoare.parser.tokens.terms.LongMatches;
import hoare.parser.tokens.terms.MixfixOperators;
import hoare.parser.tokens.terms.Sets;
import hoare.parser.tokens.terms.Spelling;
import hoare.parser.tokens.terms.Subscripts;
import hoare.parser.tokens.terms.WordOperators;
import java.util.List;
import java.util.function.Consumer;

/** Runs the passes. Each token comes out with the type that the grammar expects in its place. */
public final class Tokenizer {
  private Tokenizer() {}

  /** The tokens with one spelling for each symbol and each name, but as yet without roles. */
  public static Row spell(Source source) {
    return MixfixOperators.mark(
        Sets.mark(
            Bars.splitFromBrackets(
                new Row(
                    LongMatches.separate(
                        Subscripts.cells(LatexSymbols.translate(Spelling.lex(source))))))));
  }

  /** The same, with the keywords that need no knowledge of what came before. */
  public static Row withKeywords(Source source) {
    return Blocks.markNothing(
        ForHeaders.mark(new Row(Keywords.reserve(ProofMarks.mark(spell(source))))));
  }

  /**
   * {@code preferEquivalences} decides {@code c ~ b?}, which could also be a test of {@code ¬b}.
   */
  public static List<Lexeme> tokenize(
      Source source, boolean preferEquivalences, Consumer<Diagnostic> doubts) {
    Row row = ProcedureHeaders.mark(withKeywords(source), source, doubts);
    row = Subscripts.mark(row);
    row = Binders.mark(row, doubts);
    row = WordOperators.mark(row, doubts);
    row = Blocks.mark(row);
    row = TypedVariables.drop(row);
    row = Calls.mark(row, doubts);
    row = GuardedCommands.mark(row);
    row = Bars.mark(row);
    row = Carets.mark(row, doubts);
    Jumps.markGotos(row);
    return Juxtaposition.insert(
        Conditionals.bracket(Roles.assign(row, source, preferEquivalences)));
  }
}
