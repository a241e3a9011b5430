package tests

import (
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

func TestCMakeToolchain(t *testing.T) {
	t.Parallel()
	p := harness.In(t, map[string]string{
		"CMakeLists.txt": `
			cmake_minimum_required(VERSION 3.19)
			project(sample C)
			include(CheckFunctionExists)
			include(CheckTypeSize)
			check_function_exists(strdup HAVE_STRDUP)
			check_function_exists(absent HAVE_ABSENT)
			check_type_size("long double" QUAD)
			message(STATUS "found [${HAVE_STRDUP}] [${HAVE_ABSENT}] ${QUAD} ${CMAKE_SIZEOF_VOID_P}")
			add_library(version version.c)
			set_target_properties(version PROPERTIES C_STANDARD 11 C_STANDARD_REQUIRED ON POSITION_INDEPENDENT_CODE ON)
			add_executable(program main.c)
			target_link_libraries(program version m)
			target_link_options(program PRIVATE LINKER:-z,stack-size=65536)
			enable_testing()
			add_test(NAME runs COMMAND program)`,
		"version.c": "long version(void) { return __STDC_VERSION__; }",
		"main.c":    "long version(void); int main(void) { return version() != 201112; }",
	})
	cmake := harness.Tool(t, "cmake")
	log := p.Output(t, cmake, "-S", ".", "-B", "build", "--toolchain", absolute(t, "../tools/cmake/weir.cmake"),
		"-DWEIR="+harness.Command("weir"), "-DCMAKE_BUILD_TYPE=RelWithDebInfo")
	if !strings.Contains(log, "found [1] [] 16 4") {
		t.Errorf("cmake says\n%s", log)
	}
	p.Output(t, cmake, "--build", "build")
	p.Output(t, harness.Tool(t, "ctest"), "--test-dir", "build", "--no-tests=error")
	expect(t, p.Run(t, "weir", "run", "build/program.wasm"), 0, "")
}
