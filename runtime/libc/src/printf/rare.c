/* Its presence turns on the parts of the formatter that few programs use. */
const char __rare_formats = 1;
