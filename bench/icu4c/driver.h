// What the drivers share.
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

// The best of at least five passes and 700 ms, as in measure.ts.
template <typename Input, typename Work>
void printMicroseconds(const std::vector<Input>& inputs, Work work) {
  using Clock = std::chrono::steady_clock;
  const auto end = Clock::now() + std::chrono::milliseconds(700);
  std::vector<double> rounds;
  while (rounds.size() < 5 || Clock::now() < end) {
    auto start = Clock::now();
    for (const Input& input : inputs) work(input);
    std::chrono::duration<double, std::micro> taken = Clock::now() - start;
    rounds.push_back(taken.count() / inputs.size());
  }
  std::cout << *std::min_element(rounds.begin(), rounds.end()) << "\n";
}
