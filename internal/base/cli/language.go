package cli

import "fmt"

// LanguageFlag returns -x, which sets *isC unless its value is "none".
func LanguageFlag(isC *bool, help string) Flag {
	return Flag{"-x", Either, "c|none", help, func(language string) error {
		switch language {
		case "c", "cpp-output", "none":
			*isC = language != "none"
			return nil
		}
		return fmt.Errorf("only C can be compiled, not %s", language)
	}}
}
