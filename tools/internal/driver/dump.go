package driver

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"

	"google.golang.org/protobuf/encoding/protojson"
	"google.golang.org/protobuf/proto"

	"github.com/weircc/weir/backend"
	"github.com/weircc/weir/internal/ast/astcheck"
	"github.com/weircc/weir/internal/ast/asttext"
	"github.com/weircc/weir/internal/ast/trefast"
	"github.com/weircc/weir/internal/base/archive"
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/internal/ir/irtext"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/internal/profile"
	"github.com/weircc/weir/proto/astpb"
	"github.com/weircc/weir/proto/irpb"
	"github.com/weircc/weir/proto/modulepb"
	"github.com/weircc/weir/proto/profilepb"
	"github.com/weircc/weir/proto/trefpb"
	"github.com/weircc/weir/tools/pipeline"
)

func dump(p *cli.Process) error {
	asJSON := false
	command := cli.Command{
		Usage:   "weir dump [OPTIONS] [FILE]",
		Summary: "Prints an AST, TypedRefs AST, IR, module or profile stream from FILE or standard input.\nThe stages that read IR also read what this prints of it.",
		Flags:   []cli.Flag{cli.Bool("--json", &asJSON, "print one JSON object: the kind, and the messages as protobuf maps them")},
	}
	input, output, err := p.ParseStage(command)
	if err != nil {
		return err
	}
	data, err := p.ReadFile(input)
	if err != nil {
		return err
	}
	return p.WriteFile(output, func(w io.Writer) error {
		if asJSON {
			return dumpJSON(data, w)
		}
		return dumpText(input, data, w)
	})
}

func dumpText(name string, data []byte, w io.Writer) error {
	switch kind := stream.KindOf(data); {
	case kind == stream.AST:
		return dumpAST(data, w)
	case kind == stream.TypedRefs:
		return dumpTypedRefs(data, w)
	case kind == stream.Profile:
		return dumpProfile(data, w)
	case kind == stream.Module:
		return backend.EmitStream(bytes.NewReader(data), w, backend.FlatText)
	case kind == stream.Any && !bytes.HasPrefix(data, []byte(irtext.Opening)) && !bytes.HasPrefix(data, []byte(archive.Magic)):
		return notAStream(data)
	}
	in, err := pipeline.NewBuild(job.Job{}).ParseInput(name, data)
	if err != nil {
		return err
	}
	for _, u := range append(in.Objects, in.Members...) {
		if err := u.Load(); err != nil {
			return err
		}
		if _, err := io.WriteString(w, irtext.Print(u)); err != nil {
			return err
		}
	}
	return nil
}

func notAStream(data []byte) error {
	_, err := stream.NewReader(bytes.NewReader(data), stream.Any)
	return err
}

func dumpAST(data []byte, w io.Writer) error {
	decls, err := astcheck.Read(bytes.NewReader(data))
	if err == nil {
		_, err = io.WriteString(w, asttext.Print(decls))
	}
	return err
}

func dumpTypedRefs(data []byte, w io.Writer) error {
	tree, err := trefast.Read(bytes.NewReader(data))
	if err == nil {
		_, err = io.WriteString(w, tree.Text())
	}
	return err
}

func dumpProfile(data []byte, w io.Writer) error {
	var p profile.Profile
	if err := p.Add(bytes.NewReader(data)); err != nil {
		return err
	}
	return p.Print(w)
}

func dumpJSON(data []byte, w io.Writer) error {
	switch kind := stream.KindOf(data); kind {
	case stream.AST:
		return writeJSON[astpb.Decl](data, kind, w)
	case stream.TypedRefs:
		return writeJSON[trefpb.Program](data, kind, w)
	case stream.IR:
		return writeJSON[irpb.Item](data, kind, w)
	case stream.Profile:
		return writeJSON[profilepb.Function](data, kind, w)
	case stream.Module:
		return writeJSON[modulepb.Part](data, kind, w)
	}
	return notAStream(data)
}

// writeJSON puts each message on a line of its own.
func writeJSON[M any, P interface {
	*M
	proto.Message
}](data []byte, kind stream.Kind, w io.Writer) error {
	out := bytes.NewBufferString(fmt.Sprintf(`{"kind":%q,"messages":[`, kind))
	separator := "\n"
	err := stream.Each(bytes.NewReader(data), kind, func(message P) error {
		text, err := protojson.Marshal(message)
		if err != nil {
			return err
		}
		out.WriteString(separator)
		separator = ",\n"
		return json.Compact(out, text) // protojson varies its spacing on purpose
	})
	if err != nil {
		return err
	}
	out.WriteString("\n]}\n")
	_, err = out.WriteTo(w)
	return err
}
