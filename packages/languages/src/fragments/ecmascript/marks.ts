// Besides the marks that are named for a type, these grammars leave:
//   binding           after a name that is being declared, so a colon begins its type
//   signature         after a list of parameters, likewise
//   function-keyword  from `function`, or a method's name, up to the parameters
//   const, let        before the name or the pattern that these declare

/** The marks that end a value. After one, `/` divides and `<` compares. */
export const VALUE = "value plain number string boolean regex constant class-name builtin function property-access binding signature";

/** Where a name is used and not declared: before a colon, it is in a conditional or a `case`. */
export const IN_EXPRESSION = "operator keyword dot declaration";
