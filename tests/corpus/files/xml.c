/* Marks up the lines of standard input as XML, parses that several times, and prints what it saw. */
#include <string.h>
#include "expat.h"
#include "input.h"

enum { MOST = 1 << 20, ROUNDS = 12, PIECE = 1 << 14 };

static char *mark_up(char *out, const char *text) {
  out = stpcpy(out, "<listing xmlns='urn:listing' xmlns:m='urn:measure'>\n");
  for (int number = 1; *text; number++) {
    out += sprintf(out, "<line number='%d' m:indent='%d'>", number, (int)strspn(text, " "));
    for (char c; (c = *text) && (text++, c != '\n');) {
      const char *markup = c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&#38;" : c == ';' ? "<end/>" : NULL;
      if (markup) out = stpcpy(out, markup);
      else *out++ = c < ' ' ? ' ' : c;
    }
    out = stpcpy(out, "</line>\n");
  }
  return stpcpy(out, "</listing>");
}

static unsigned elements, digest;

static void opened(void *unused, const char *name, const char **attributes) {
  for (elements++; *attributes; attributes += 2) digest = digest * 31 + *attributes[1];
}

static void closed(void *unused, const char *name) { digest ^= *name; }
static void characters(void *unused, const char *text, int length) { digest += length; }

int main(void) {
  size_t size;
  char *text = read_input(&size), *document = malloc(64 * MOST);
  text[size < MOST ? size : MOST] = 0;
  char *end = mark_up(document, text);
  for (int round = 0; round < ROUNDS; round++) {
    XML_Parser parser = XML_ParserCreateNS(NULL, ' ');
    XML_SetHashSalt(parser, 1 + round);
    XML_SetElementHandler(parser, opened, closed);
    XML_SetCharacterDataHandler(parser, characters);
    for (char *at = document; at < end; at += PIECE)
      if (!XML_Parse(parser, at, end - at < PIECE ? end - at : PIECE, end - at <= PIECE)) return 1;
    XML_ParserFree(parser);
  }
  printf("%u %u\n", elements, digest);
}
