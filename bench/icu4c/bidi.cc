// Arguments: runs, reorder, shape or unshape. Input: one text a line.
#include <unicode/ubidi.h>
#include <unicode/ushape.h>
#include "driver.h"

int main(int, char** arguments) {
  const std::string work = arguments[1];
  const bool reorders = work == "reorder", resolves = reorders || work == "runs";
  const uint32_t shaping = work == "shape" ? U_SHAPE_LETTERS_SHAPE : U_SHAPE_LETTERS_UNSHAPE;
  UErrorCode status = U_ZERO_ERROR;
  icu::LocalUBiDiPointer bidi(ubidi_open());
  std::vector<UChar> output(1 << 20);
  printMicroseconds(readTexts(), [&](const icu::UnicodeString& text) {
    if (!resolves) {
      u_shapeArabic(text.getBuffer(), text.length(), output.data(), output.size(), shaping, &status);
      return;
    }
    ubidi_setPara(bidi.getAlias(), text.getBuffer(), text.length(), UBIDI_DEFAULT_LTR, nullptr, &status);
    ubidi_countRuns(bidi.getAlias(), &status);
    if (reorders)
      ubidi_writeReordered(bidi.getAlias(), output.data(), output.size(),
                           UBIDI_DO_MIRRORING | UBIDI_KEEP_BASE_COMBINING, &status);
  });
  check(status);
}
