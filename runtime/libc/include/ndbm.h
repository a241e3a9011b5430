/* A database is one file, NAME.db, in a format of this library's own. */
#ifndef _NDBM_H
#define _NDBM_H

#include <fcntl.h>

#define DBM_INSERT 0
#define DBM_REPLACE 1

typedef struct __dbm DBM;

typedef struct {
    void *dptr;
    size_t dsize;
} datum;

DBM *dbm_open(const char *, int, mode_t);
void dbm_close(DBM *);
datum dbm_fetch(DBM *, datum);
int dbm_store(DBM *, datum, datum, int);
int dbm_delete(DBM *, datum);
datum dbm_firstkey(DBM *);
datum dbm_nextkey(DBM *);
int dbm_error(DBM *);
int dbm_clearerr(DBM *);

#endif
