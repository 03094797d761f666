// Arguments: "format" or "parse", and a locale. Input: one number, or one number in words, a line.
#include <unicode/rbnf.h>
#include "driver.h"

int main(int, char** arguments) {
  UErrorCode status = U_ZERO_ERROR;
  icu::RuleBasedNumberFormat rules(icu::URBNF_SPELLOUT, icu::Locale(arguments[2]), status);
  check(status);
  if (std::string(arguments[1]) == "format")
    printMicroseconds(readNumbers(), [&](double number) {
      icu::UnicodeString words;
      rules.format(number, words);
    });
  else
    printMicroseconds(readTexts(), [&](const icu::UnicodeString& words) {
      icu::Formattable number;
      icu::ParsePosition position;
      rules.parse(words, number, position);
    });
}
