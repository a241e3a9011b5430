/* Runs the SQL on standard input against the database that the argument names. */
#include <stdio.h>
#include <string.h>
#include "sqlite3.h"

#ifdef SQLITE_OS_OTHER
/* A system with no files, no entropy and a stopped clock. */
static int no_file(sqlite3_vfs *vfs, const char *name, sqlite3_file *file, int flags, int *out) { return SQLITE_CANTOPEN; }
static int zeros(sqlite3_vfs *vfs, int size, char *out) { memset(out, 0, size); return size; }
static int noon(sqlite3_vfs *vfs, double *day) { *day = 2451545; return SQLITE_OK; }

int sqlite3_os_init(void) {
  static sqlite3_vfs none = {
    .iVersion = 1, .szOsFile = sizeof(sqlite3_file), .mxPathname = 64, .zName = "none",
    .xOpen = no_file, .xRandomness = zeros, .xCurrentTime = noon,
  };
  return sqlite3_vfs_register(&none, 1);
}

int sqlite3_os_end(void) { return SQLITE_OK; }
#endif

static int print_row(void *unused, int count, char **values, char **names) {
  for (int i = 0; i < count; i++) printf("%s%c", values[i] ? values[i] : "", i + 1 < count ? '|' : '\n');
  return 0;
}

int main(int argc, char **argv) {
  static char sql[1 << 16];
  sqlite3 *db;
  if (argc != 2 || fread(sql, 1, sizeof sql, stdin) == sizeof sql) return 2;
  if (sqlite3_open(argv[1], &db) || sqlite3_exec(db, sql, print_row, NULL, NULL)) {
    fprintf(stderr, "%s\n", sqlite3_errmsg(db));
    return 1;
  }
  return sqlite3_close(db);
}
