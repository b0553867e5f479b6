// Boost.Test's runner. SCE_TARGET chooses the instruction set; one that the CPU lacks is skipped.
#define BOOST_TEST_MODULE sce
#define BOOST_TEST_NO_MAIN
#define BOOST_TEST_ALTERNATIVE_INIT_API
#include <boost/test/included/unit_test.hpp>

#include "reference/instruction_set.hpp"

int main(int argc, char** argv) {
  if (!reference::select_instruction_set()) return reference::skipped;
  std::cout << "instruction set " << reference::instruction_set() << '\n';
  return boost::unit_test::unit_test_main(&init_unit_test, argc, argv);
}
