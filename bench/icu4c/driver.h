// What the drivers share. They time as measure.ts does: the median of seven passes, after two to warm up.
#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <iostream>
#include <string>
#include <vector>
#include <unicode/unistr.h>

inline void check(UErrorCode status) {
  if (U_SUCCESS(status)) return;
  std::cerr << u_errorName(status) << "\n";
  std::exit(1);
}

inline std::vector<icu::UnicodeString> readTexts() {
  std::vector<icu::UnicodeString> texts;
  for (std::string line; std::getline(std::cin, line);) texts.push_back(icu::UnicodeString::fromUTF8(line));
  return texts;
}

inline std::vector<double> readNumbers() {
  std::vector<double> numbers;
  for (double number; std::cin >> number;) numbers.push_back(number);
  return numbers;
}

template <typename Input, typename Work>
void printMicroseconds(const std::vector<Input>& inputs, Work work) {
  std::vector<double> rounds;
  for (int round = 0; round < 9; round++) {
    auto start = std::chrono::steady_clock::now();
    for (const Input& input : inputs) work(input);
    std::chrono::duration<double, std::micro> taken = std::chrono::steady_clock::now() - start;
    if (round >= 2) rounds.push_back(taken.count() / inputs.size());
  }
  std::sort(rounds.begin(), rounds.end());
  std::cout << rounds[rounds.size() / 2] << "\n";
}
