package tests

import (
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

func TestCataloguesOfMsgfmt(t *testing.T) {
	t.Parallel()
	msgfmt := harness.Tool(t, "msgfmt")
	p := harness.In(t, map[string]string{"big/pl/LC_MESSAGES/.keep": "", "little/pl/LC_MESSAGES/.keep": "", "pl.po": `
		msgid ""
		msgstr "Content-Type: text/plain; charset=UTF-8\n"
		"Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);\n"

		msgid "file"
		msgid_plural "files"
		msgstr[0] "plik"
		msgstr[1] "pliki"
		msgstr[2] "plików"

		msgctxt "menu"
		msgid "Quit"
		msgstr "Zakończ"

		#, c-format
		msgid "%<PRIu64> bytes"
		msgstr "%<PRIu64> B"
		`, "a.c": `
		#include <libintl.h>
		#include <locale.h>
		#include <stdio.h>
		int main(int argc, char **argv) {
			setlocale(LC_ALL, "");
			bindtextdomain(textdomain("a"), argv[1]);
			printf("%s %s %s %s\n", gettext("file"), ngettext("file", "files", 22), ngettext("file", "files", 112), gettext("menu\4Quit"));
		}`})
	p.Output(t, "weir", "cc", "a.c")
	for _, order := range []string{"big", "little"} {
		p.Output(t, msgfmt, "--endianness="+order, "pl.po", "-o", order+"/pl/LC_MESSAGES/a.mo")
		expect(t, p.Run(t, "weir", "run", "--dir", ".:/", "--env", "LANG=pl_PL.UTF-8", "a.wasm", order), 0, "plik pliki plików Zakończ\n")
	}
}

// AM_GNU_GETTEXT looks for GNU's private symbols: always in its older forms, and in the newer
// ones unless the header tells a revision. A package must do without if it does not find them.
func TestWhatConfigureFindsOfGettext(t *testing.T) {
	t.Parallel()
	p := harness.In(t, map[string]string{
		"private.c": "#include <libintl.h>\nextern int NAME;\nint main(void) { return *gettext(\"\") + NAME; }\n",
		"with.c": `
			#include <libintl.h>
			_Static_assert(__GNU_GETTEXT_SUPPORTED_REVISION(0) == 0, "");
			int main(void) { return *gettext("") + *ngettext("", "", 0); }`,
		"without.c": "#define gettext(text) (text)\n#define textdomain(name) ((void)0)\n#include <libintl.h>\nint main(void) { return *gettext(\"\"); }\n",
	})
	for _, name := range []string{"_nl_msg_cat_cntr", "_nl_domain_bindings", "_nl_expand_alias"} {
		expect(t, p.Run(t, "weir", "cc", "-DNAME="+name, "private.c"), 1, "", "undefined", name)
	}
	for _, source := range []string{"with.c", "without.c"} {
		expect(t, p.Run(t, "weir", "run", source), 0, "")
	}
}
