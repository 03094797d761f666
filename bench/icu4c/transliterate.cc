// Arguments: a transform ID. Input: one text a line.
#include <memory>
#include <unicode/translit.h>
#include "driver.h"

int main(int, char** arguments) {
  UErrorCode status = U_ZERO_ERROR;
  std::unique_ptr<icu::Transliterator> transform(
      icu::Transliterator::createInstance(icu::UnicodeString::fromUTF8(arguments[1]), UTRANS_FORWARD, status));
  check(status);
  printMicroseconds(readTexts(), [&](icu::UnicodeString text) { transform->transliterate(text); });
}
