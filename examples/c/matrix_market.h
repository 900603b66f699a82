/* Reads a real square matrix from a Matrix Market file in coordinate format, symmetric or general.
 * A general A is replaced by (A + A')/2, which has the same quadratic form. Any fault ends the program. */

#ifndef MATRIX_MARKET_H
#define MATRIX_MARKET_H

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_LINE = 1024, LARGEST_ORDER = 100000000, MOST_ENTRIES = 1000000000 };

/* The lower triangle, with indices from 0. Duplicates are to be summed. */
struct matrix {
    int n, entries, capacity;
    int *row, *column;
    double *value;
};

struct reader {
    const char *path;
    FILE *file;
    long line_number;
    char line[LONGEST_LINE + 1];
    char *next; /* the unread part of the line */
};

static void *resize(void *array, size_t count, size_t size) {
    void *resized = realloc(array, count * size);
    if (!resized) {
        fputs("out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
    return resized;
}

static void add_entry(struct matrix *matrix, int i, int j, double value) {
    if (matrix->entries == matrix->capacity) {
        matrix->capacity += matrix->capacity / 2 + 1024;
        matrix->row = resize(matrix->row, matrix->capacity, sizeof *matrix->row);
        matrix->column = resize(matrix->column, matrix->capacity, sizeof *matrix->column);
        matrix->value = resize(matrix->value, matrix->capacity, sizeof *matrix->value);
    }
    matrix->row[matrix->entries] = i > j ? i : j;
    matrix->column[matrix->entries] = i > j ? j : i;
    matrix->value[matrix->entries++] = value;
}

static void refuse(const struct reader *reader, const char *cause) {
    fprintf(stderr, "%s:%ld: %s\n", reader->path, reader->line_number, cause);
    exit(EXIT_FAILURE);
}

/* Reads a line that ends in LF, CR or both, in lower case. Returns 0 at the end of the file. */
static int read_line(struct reader *reader) {
    int length = 0, c;
    reader->line_number++;
    while ((c = getc(reader->file)) != EOF && c != '\n' && c != '\r') {
        if (c == '\0') refuse(reader, "this is not plain text; decompress it, or save UTF-16 as UTF-8");
        if (length < LONGEST_LINE) reader->line[length++] = (char)tolower(c);
        else if (reader->line[0] != '%') refuse(reader, "the line is longer than 1024 characters");
    }
    if (ferror(reader->file)) refuse(reader, strerror(errno));
    if (c == '\r') {
        int following = getc(reader->file);
        if (following != '\n') ungetc(following, reader->file);
    }
    reader->line[length] = '\0';
    reader->next = reader->line + (strncmp(reader->line, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0);
    reader->next += strspn(reader->next, " \t");
    return c != EOF || length > 0;
}

/* Moves to the next line that is neither blank nor a comment. */
static int read_data_line(struct reader *reader) {
    while (read_line(reader)) {
        if (*reader->next != '\0' && *reader->next != '%') return 1;
    }
    return 0;
}

/* The next word of the line; empty after the last. */
static char *read_word(struct reader *reader) {
    char *word = reader->next + strspn(reader->next, " \t");
    reader->next = word + strcspn(word, " \t");
    if (*reader->next != '\0') *reader->next++ = '\0';
    return word;
}

static int read_integer(struct reader *reader, long least, long most, const char *what) {
    char *word = read_word(reader), *end, cause[128];
    long value = strtol(word, &end, 10);
    if (end == word || *end != '\0' || value < least || value > most) {
        snprintf(cause, sizeof cause, "%s must be a whole number from %ld to %ld", what, least, most);
        refuse(reader, cause);
    }
    return (int)value;
}

static double read_real(struct reader *reader) {
    char *word = read_word(reader), *end, *fortran_exponent = strchr(word, 'd');
    if (fortran_exponent) *fortran_exponent = 'e';
    double value = strtod(word, &end);
    if (end == word || *end != '\0' || !isfinite(value)) {
        refuse(reader, "the value must be a finite number, such as -1.5e3");
    }
    return value;
}

static void end_line(struct reader *reader) {
    const char *rest = read_word(reader);
    if (*rest != '\0' && *rest != '%') refuse(reader, "there are more than three numbers on the line");
}

/* Returns whether the matrix is stored as symmetric. */
static int read_banner(struct reader *reader) {
    while (read_line(reader) && *reader->next == '\0') continue;
    if (strcmp(read_word(reader), "%%matrixmarket") != 0 || strcmp(read_word(reader), "matrix") != 0) {
        refuse(reader, "the file must start with \"%%MatrixMarket matrix\"");
    }
    if (strcmp(read_word(reader), "coordinate") != 0) refuse(reader, "the format must be coordinate");
    const char *field = read_word(reader), *symmetry = read_word(reader);
    if (strcmp(field, "real") != 0 && strcmp(field, "integer") != 0) {
        refuse(reader, "the values must be real or integer");
    }
    if (strcmp(symmetry, "symmetric") != 0 && strcmp(symmetry, "general") != 0) {
        refuse(reader, "the matrix must be symmetric or general");
    }
    return strcmp(symmetry, "symmetric") == 0;
}

static struct matrix read_matrix_market(const char *path) {
    struct reader reader = {.path = path, .file = fopen(path, "rb")};
    if (!reader.file) {
        perror(path);
        exit(EXIT_FAILURE);
    }
    int symmetric = read_banner(&reader);
    if (!read_data_line(&reader)) refuse(&reader, "the line with the sizes is missing");
    struct matrix matrix = {.n = read_integer(&reader, 1, LARGEST_ORDER, "the number of rows")};
    if (read_integer(&reader, 1, LARGEST_ORDER, "the number of columns") != matrix.n) {
        refuse(&reader, "a Hessian must be square");
    }
    int promised = read_integer(&reader, 0, MOST_ENTRIES, "the number of entries"), below = 0, above = 0;
    end_line(&reader);
    while (read_data_line(&reader)) {
        if (matrix.entries == promised) refuse(&reader, "there are more entries than the sizes promise");
        int i = read_integer(&reader, 1, matrix.n, "the row"), j = read_integer(&reader, 1, matrix.n, "the column");
        double value = read_real(&reader);
        end_line(&reader);
        below |= i > j;
        above |= i < j;
        if (symmetric && below && above) refuse(&reader, "a symmetric file must hold one triangle only");
        add_entry(&matrix, i - 1, j - 1, symmetric || i == j ? value : value / 2);
    }
    if (matrix.entries < promised) refuse(&reader, "the file ends before all the entries that its sizes promise");
    fclose(reader.file);
    return matrix;
}

#endif
