/* The runtime's options: those in jvm.options, the class path, the start-up cache, and then the user's. */

#include <ctype.h>
#include <errno.h>
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "internal.h"

#define COLLECTOR "-XX:+Use*GC"
#define INITIAL_SIZES "-Xm[sn]*"

/* A user's option that matches the first pattern drops ours that match the second, which it would contradict. */
static const char *const replacements[][2] = {
    {COLLECTOR, COLLECTOR},
    {COLLECTOR, "-Xmn*"},
    {"-Xmx*", INITIAL_SIZES},
    {"-XX:MaxHeapSize=*", INITIAL_SIZES},
    {"-XX:MaxRAM*", INITIAL_SIZES},
    {"-Xshare:*", "-XX:AOTCache=*"},
    {"-XX:Shared*", "-XX:AOTCache=*"},
    {"-XX:AOT*", "-XX:AOTCache=*"},
};

/* With these the runtime calls exit() directly, where no hook can stop it. */
static const char *const exiting_options[] = {
    "*[:=]help", "-Xinternalversion", "-Xshare:dump", "-XX:AOTMode=create", "-XX:+PrintFlagsInitial", "-XX:+*Exit*",
};

static bool matches(const char *pattern, const char *text) {
    return fnmatch(pattern, text, 0) == 0;
}

const char *user_options(void) {
    const char *given = getenv("GALAHAD_JAVA_OPTIONS");
    return given ? given : "";
}

/* The list lasts as long as the process, because the runtime may keep pointers into it. */
bool add_option(struct options *options, const char *text, void *hook) {
    JavaVMOption *longer = realloc(options->list, (size_t)(options->count + 1) * sizeof *longer);
    if (!longer) return false;
    options->list = longer;
    longer[options->count] = (JavaVMOption){strdup(text), hook};
    return longer[options->count++].optionString != NULL;
}

static bool add_path_option(struct options *options, const char *start, const char *file) {
    char *path = private_file(file), *text;
    bool added = path && asprintf(&text, "%s%s", start, path) >= 0;
    if (added) {
        added = add_option(options, text, NULL);
        free(text);
    }
    free(path);
    return added;
}

static FILE *open_private(const char *name) {
    char *path = private_file(name);
    FILE *file = path ? fopen(path, "re") : NULL;
    free(path);
    return file;
}

static bool add_fixed_options(struct options *options) {
    FILE *file = open_private("jvm.options");
    if (!file) {
        const char *cause = strerror(errno);
        start_failed("%s cannot be read: %s", private_file("jvm.options"), cause);
        return false;
    }
    char line[512], option[512];
    bool added = true;
    while (added && fgets(line, sizeof line, file)) {
        if (sscanf(line, "%511s", option) == 1 && option[0] == '-') added = add_option(options, option, NULL);
    }
    fclose(file);
    return added;
}

/*
 * A runtime that is given a stale cache does without its general one too, and starts much more slowly. So the size
 * and time of each file behind the cache are checked here first, against the record of the training.
 */
static bool cache_is_fresh(void) {
    FILE *record = open_private("start.stamp");
    if (!record) return false;
    char name[256];
    long long size, time;
    int fresh = 0, stale = 0;
    while (fscanf(record, "%255s %lld %lld", name, &size, &time) == 3) {
        char *path = private_file(name);
        struct stat file;
        bool same = path && stat(path, &file) == 0 && file.st_size == size && file.st_mtime == time;
        same ? fresh++ : stale++;
        free(path);
    }
    fclose(record);
    return fresh && !stale;
}

static void drop_options(struct options *options, const char *pattern) {
    int kept = 0;
    for (int i = 0; i < options->count; i++) {
        if (!matches(pattern, options->list[i].optionString)) options->list[kept++] = options->list[i];
    }
    options->count = kept;
}

/* Cuts the next word from the text, in place. Quotes keep blanks in a word. */
static char *next_word(char **text) {
    char *from = *text + strspn(*text, " \t\r\n"), *word = from, *to = from, quote = 0;
    if (!*from) return NULL;
    for (; *from && (quote || !isspace((unsigned char)*from)); from++) {
        if (quote ? *from == quote : *from == '"' || *from == '\'') {
            quote = quote ? 0 : *from;
        } else {
            *to++ = *from;
        }
    }
    *text = *from ? from + 1 : from;
    *to = '\0';
    return word;
}

static bool make_way_for(struct options *ours, const char *word) {
    /* The runtime takes the words "exit", "abort" and "vfprintf" for hooks. */
    bool refused = word[0] != '-';
    for (size_t i = 0; i < COUNT(exiting_options); i++) refused |= matches(exiting_options[i], word);
    if (refused) {
        start_failed("\"%s\" in GALAHAD_JAVA_OPTIONS is not an option that a library can run with", word);
        return false;
    }
    for (size_t i = 0; i < COUNT(replacements); i++) {
        if (matches(replacements[i][0], word)) drop_options(ours, replacements[i][1]);
    }
    return true;
}

static bool add_user_options(struct options *options) {
    struct options given = {NULL, 0};
    char *words = strdup(user_options()), *rest = words;
    bool added = words != NULL;
    for (char *word; added && (word = next_word(&rest));) {
        added = make_way_for(options, word) && add_option(&given, word, NULL);
    }
    for (int i = 0; i < given.count; i++) {
        added = added && add_option(options, given.list[i].optionString, NULL);
        free(given.list[i].optionString);
    }
    free(given.list);
    free(words);
    return added;
}

bool gather_options(struct options *options, bool is_private_runtime) {
    bool use_cache = is_private_runtime && cache_is_fresh();
    return add_fixed_options(options)
        /* Without a launcher's name, the runtime fences the main thread's stack off at one megabyte. */
        && add_option(options, "-Dsun.java.launcher=galahad4j", NULL)
        && add_path_option(options, "-Djava.class.path=", "galahad-ffi.jar")
        && (!use_cache || add_path_option(options, "-XX:AOTCache=", "start.aot"))
        && add_user_options(options);
}
