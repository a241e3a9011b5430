// Package platform knows some names that only other platforms have.
package platform

import "strings"

// foreign lists, for each platform, its headers and then its functions. A name that ends
// in * stands for all that start so.
var foreign = []struct{ platform, headers, functions string }{
	{"Windows", "windows.h winsock2.h winsock.h ws2tcpip.h io.h direct.h process.h conio.h tchar.h crtdbg.h intrin.h share.h",
		"GetLastError CreateFile* GetTickCount* LoadLibrary* GetProcAddress Sleep QueryPerformance* VirtualAlloc _setmode _stricmp _wfopen"},
	{"Linux", "linux/* asm/* sys/epoll.h sys/inotify.h sys/prctl.h sys/sendfile.h sys/signalfd.h sys/timerfd.h sys/ptrace.h sys/xattr.h",
		"epoll_* inotify_* prctl signalfd timerfd_* sendfile clone"},
	{"macOS", "mach/* mach-o/* CoreFoundation/* CommonCrypto/* libkern/* dispatch/* TargetConditionals.h", "mach_* _NSGet*"},
	{"BSD", "sys/event.h sys/sysctl.h", "kqueue kevent sysctlbyname pledge unveil"},
	{"x86", "immintrin.h x86intrin.h cpuid.h mmintrin.h xmmintrin.h emmintrin.h pmmintrin.h tmmintrin.h smmintrin.h nmmintrin.h wmmintrin.h",
		"_mm_* _mm256_* _mm512_* __builtin_ia32_* __rdtsc __cpuid __builtin_cpu_*"},
	{"Arm", "arm_neon.h arm_acle.h arm_sve.h", "__builtin_arm_* __builtin_neon_*"},
	{"PowerPC", "altivec.h", "__builtin_altivec_*"},
	{"Emscripten", "emscripten.h emscripten/*", "emscripten_*"},
}

// Foreign returns the end of a message about a missing header or function: that it belongs
// to another platform, or else nothing.
func Foreign(name string) string {
	if strings.HasPrefix(name, "wasm_") && (strings.Contains(name, "_relaxed_") || strings.Contains(name, "f16x8")) {
		return "; relaxed SIMD and SIMD on half floats are not supported"
	}
	for _, f := range foreign {
		for pattern := range strings.FieldsSeq(f.headers + " " + f.functions) {
			if stem, open := strings.CutSuffix(pattern, "*"); name == pattern || open && strings.HasPrefix(name, stem) {
				return "; it belongs to " + f.platform + ", and the target is WebAssembly with WASI"
			}
		}
	}
	return ""
}
