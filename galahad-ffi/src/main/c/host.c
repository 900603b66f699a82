/* Keeps the host's locale, environment and signal handlers from a runtime that is starting. */

#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "internal.h"

/* The first two are meant for other Java programs, and would be announced on the error stream. */
static const char *const hidden_variables[] = {"JAVA_TOOL_OPTIONS=", "_JAVA_OPTIONS=", "LC_ALL="};

/* Compiled Java code needs these. The runtime passes the faults that are not its own to the earlier handler. */
static const int fault_signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};

/* The runtime takes these too, but only for sockets and profilers, which ours does not have. */
static const int borrowed_signals[] = {SIGPIPE, SIGXFSZ, SIGUSR2};

static bool is_hidden(const char *entry) {
    for (size_t i = 0; i < COUNT(hidden_variables); i++) {
        if (strncmp(entry, hidden_variables[i], strlen(hidden_variables[i])) == 0) return true;
    }
    return false;
}

/*
 * The runtime sets the locale from the environment, so this one names the locale that is in force. It is never
 * freed, since another thread may be reading it.
 */
static char **environment_for_runtime(char **environment, const char *locale) {
    size_t count = 0;
    while (environment && environment[count]) count++;
    char **shown = calloc(count + 2, sizeof *shown);
    if (!shown || !locale || asprintf(&shown[0], "LC_ALL=%s", locale) < 0) {
        free(shown);
        return environment;
    }
    for (size_t from = 0, to = 1; from < count; from++) {
        if (!is_hidden(environment[from])) shown[to++] = environment[from];
    }
    return shown;
}

/* Kept apart, because a setenv in another thread frees the original list. */
static char **hidden_entries(char **environment) {
    char **entries = calloc(COUNT(hidden_variables) + 1, sizeof *entries);
    for (size_t count = 0; entries && environment && *environment && count < COUNT(hidden_variables); environment++) {
        if (is_hidden(*environment)) entries[count++] = *environment;
    }
    return entries;
}

static void restore_environment(struct host_state *host) {
    if (environ == host->shown_environment) {
        environ = host->environment;
    } else {
        /* Another thread has set a variable meanwhile, which must stay. */
        unsetenv("LC_ALL");
        for (char **entry = host->hidden_entries; entry && *entry; entry++) putenv(*entry);
    }
    free(host->hidden_entries);
}

/* A fault in the host ends it as it would without us, not with the runtime's report and its log file. */
static void die_of(int number) {
    signal(number, SIG_DFL);
    raise(number);
}

void protect_host(struct host_state *host) {
    host->locale = strdup(setlocale(LC_ALL, NULL));
    host->environment = environ;
    host->hidden_entries = hidden_entries(environ);
    environ = host->shown_environment = environment_for_runtime(environ, host->locale);

    for (int number = 1; number < NSIG; number++) sigaction(number, NULL, &host->actions[number]);
    if (strstr(user_options(), "-XX:ErrorFile")) return;
    for (size_t i = 0; i < COUNT(fault_signals); i++) {
        if (host->actions[fault_signals[i]].sa_handler == SIG_DFL) signal(fault_signals[i], die_of);
    }
}

static void restore_signals(const struct host_state *host, const int *numbers, size_t count) {
    for (size_t i = 0; i < count; i++) sigaction(numbers[i], &host->actions[numbers[i]], NULL);
}

void restore_host(struct host_state *host, bool runtime_runs) {
    restore_signals(host, borrowed_signals, COUNT(borrowed_signals));
    if (!runtime_runs) restore_signals(host, fault_signals, COUNT(fault_signals));
    restore_environment(host);
    if (host->locale && strcmp(host->locale, setlocale(LC_ALL, NULL)) != 0) setlocale(LC_ALL, host->locale);
    free(host->locale);
}
