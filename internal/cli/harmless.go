package cli

import "slices"

// HarmlessFlags returns the options of other compilers that ask for what Weir
// does anyway, or for nothing that a module shows.
func HarmlessFlags() []Flag {
	return slices.Concat(
		Ignored(Switch,
			"-pipe", "-static", "-pthread", "-pedantic", "-fPIC", "-fpic", "-fPIE", "-fpie", "-fwrapv", "-fno-strict-overflow",
			"-fstrict-aliasing", "-ffunction-sections", "-fdata-sections", "-fomit-frame-pointer",
			"-fno-omit-frame-pointer", "-fno-stack-protector", "-fno-math-errno", "-fno-trapping-math", "-flto"),
		Ignored(Joined, "-fvisibility=", "-ffp-contract=", "-frandom-seed="))
}
