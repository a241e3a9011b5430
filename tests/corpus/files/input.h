/* Reads all of standard input, and ends it with a zero. */
#include <stdio.h>
#include <stdlib.h>

static char *read_input(size_t *size) {
  size_t room = 1 << 16;
  char *text = malloc(room);
  for (*size = 0; (*size += fread(text + *size, 1, room - *size, stdin)) == room;) text = realloc(text, room *= 2);
  text[*size] = 0;
  return text;
}
