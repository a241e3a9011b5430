// Only Bazel makes the file that this example embeds. As a module of its own, the
// example stays out of the go command's ./... in Weir.
module example.com/embed

go 1.25.0
