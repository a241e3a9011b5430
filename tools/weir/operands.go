package main

import "github.com/weircc/weir/internal/cli"

// operands collects the inputs of weir cc, each with the options that apply by
// their place on the command line.
type operands struct {
	files []*file
	next  file
}

func (o *operands) flags() []cli.Flag {
	whole := func(name string, on bool, help string) cli.Flag {
		return cli.Flag{Name: name, Help: help, Set: func(string) error { o.next.whole = on; return nil }}
	}
	return []cli.Flag{
		cli.LanguageFlag(&o.next.isC, "take the files that follow as C, or go by name and contents again"),
		whole("-Wl,--whole-archive", true, "link every member of the archive files that follow"),
		whole("-Wl,--no-whole-archive", false, "link only the needed members again"),
	}
}

func (o *operands) add(path string) {
	f := o.next
	f.path = path
	o.files = append(o.files, &f)
}
