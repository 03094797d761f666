// Arguments: "format" or "parse", a pattern, a locale and a zone. Input: one instant or text a line.
#include <unicode/smpdtfmt.h>
#include "driver.h"

int main(int, char** arguments) {
  UErrorCode status = U_ZERO_ERROR;
  icu::SimpleDateFormat format(icu::UnicodeString::fromUTF8(arguments[2]),
                               icu::Locale::forLanguageTag(arguments[3], status), status);
  check(status);
  format.adoptTimeZone(icu::TimeZone::createTimeZone(arguments[4]));
  if (std::string(arguments[1]) == "format") {
    printMicroseconds(readNumbers(), [&](double instant) {
      icu::UnicodeString text;
      format.format(instant, text);
    });
  } else {
    printMicroseconds(readTexts(), [&](const icu::UnicodeString& text) {
      format.parse(text, status);
      check(status);
    });
  }
}
