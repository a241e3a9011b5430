package corpus

import (
	"path/filepath"
	"slices"
	"strings"
)

// trees holds the folder of each package, and of the project's own files under "own".
type trees map[string]string

func (t trees) path(tree, name string) string { return filepath.Join(t[tree], name) }

// sources returns the C files that a list of names without their extension stands for.
func (t trees) sources(tree, names string) (paths []string) {
	for name := range strings.FieldsSeq(names) {
		paths = append(paths, t.path(tree, name+".c"))
	}
	return paths
}

func fetchTrees(own string) (t trees, err error) {
	t = trees{"own": own}
	t["sqlite"], err = sqliteSource()
	for _, name := range []string{"zlib", "bzip2", "lua5.4", "libjpeg-turbo", "lz4", "expat"} {
		if err == nil {
			t[name], err = DebianSource(DebianSuite, name)
		}
	}
	if err == nil {
		t["quickjs"], err = DebianSource("trixie", "quickjs")
	}
	return t, err
}

const jpegLibrary = `jcapimin jcapistd jccoefct jccolor jcdctmgr jchuff jcinit jcmainct jcmarker jcmaster jcomapi jcparam jcphuff
	jcprepct jcsample jdapimin jdapistd jdatadst jdatasrc jdcoefct jdcolor jddctmgr jdhuff jdinput jdmainct jdmarker jdmaster jdmerge
	jdphuff jdpostct jdsample jerror jfdctflt jfdctfst jfdctint jidctflt jidctfst jidctint jidctred jmemmgr jmemnobs jquant1 jquant2
	jsimd_none jutils`

func realPrograms(own string) ([]Program, error) {
	t, err := fetchTrees(own)
	emulation := []string{
		"-I" + t.path("own", "standins"), "-include", t.path("own", "standins/missing.h"),
		"-D_WASI_EMULATED_SIGNAL", "-D_WASI_EMULATED_PROCESS_CLOCKS", "-lwasi-emulated-signal", "-lwasi-emulated-process-clocks",
	}
	config := "-I" + t.path("own", "config")
	text, otherText := t.path("sqlite", "sqlite3.c"), t.path("quickjs", "quickjs.c") // 9.5 MB and 1.8 MB
	return []Program{{
		Name: "zlib", Tree: t["zlib"],
		Options: []string{"-DHAVE_UNISTD_H", "-I" + t["zlib"]},
		Sources: append(allSources(t["zlib"], ""), t.path("zlib", "test/minigzip.c")),
		Steps:   [][]string{nil, {"-d"}}, Input: text, Training: otherText,
	}, {
		Name: "bzip2", Tree: t["bzip2"],
		Sources:     t.sources("bzip2", "blocksort huffman crctable randtable compress decompress bzlib bzip2"),
		ClangExtras: emulation,
		Steps:       [][]string{{"-c"}, {"-dc"}}, Input: text, Training: otherText,
	}, {
		Name: "lua", Tree: t["lua5.4"],
		Sources:     allSources(t.path("lua5.4", "src"), "luac.c"),
		ClangExtras: emulation,
		Steps:       [][]string{{"-"}}, Input: t.path("own", "work.lua"), Training: t.path("own", "train.lua"),
	}, {
		Name:    "sqlite",
		Options: []string{"-DSQLITE_OS_OTHER", "-DSQLITE_THREADSAFE=0", "-DSQLITE_TEMP_STORE=3", "-I" + t["sqlite"]},
		Sources: []string{text, t.path("own", "sql.c")},
		Steps:   [][]string{{":memory:"}}, Input: t.path("own", "work.sql"), Training: t.path("own", "train.sql"),
	}, {
		Name:    "jpeg",
		Options: []string{config, "-I" + t["libjpeg-turbo"]},
		Sources: append(t.sources("libjpeg-turbo", jpegLibrary), t.path("own", "jpeg.c")),
		Steps:   [][]string{nil, {"-d"}},
		Input:   t.path("libjpeg-turbo", "testimages/testorig.ppm"), Training: t.path("libjpeg-turbo", "testimages/vgl_6434_0018a.bmp"),
	}, {
		Name:        "quickjs", // EMSCRIPTEN is its switch for a machine without threads
		Options:     []string{"-DEMSCRIPTEN", "-D_GNU_SOURCE", `-DCONFIG_VERSION=""`, "-I" + t["quickjs"]},
		Sources:     append(t.sources("quickjs", "quickjs cutils dtoa libregexp libunicode"), t.path("own", "js.c")),
		ClangExtras: slices.Concat(emulation, []string{"-DFE_UPWARD=0", "-DFE_DOWNWARD=0"}),
		Steps:       [][]string{nil}, Input: t.path("own", "work.js"), Training: t.path("own", "train.js"),
	}, {
		Name:    "lz4",
		Options: []string{"-I" + t.path("lz4", "lib")},
		Sources: []string{t.path("lz4", "lib/lz4.c"), t.path("own", "lz4.c")},
		Steps:   [][]string{nil, {"-d"}}, Input: text, Training: otherText,
	}, {
		Name:        "expat",
		Options:     []string{config, "-I" + t.path("expat", "expat/lib")},
		Sources:     append(t.sources("expat", "expat/lib/xmlparse expat/lib/xmlrole expat/lib/xmltok"), t.path("own", "xml.c")),
		ClangExtras: []string{"-D_WASI_EMULATED_GETPID", "-lwasi-emulated-getpid"},
		Steps:       [][]string{nil}, Input: text, Training: otherText,
	}}, err
}
