# Turns the prototypes in include/ into the launcher's exported functions, so that the list of
# symbols stands once. Each packs its arguments for galahad_call, behind a signature that gives
# every parameter's name and kind: i for an integer or bool, r for a real, p for a pointer.

BEGIN {
    print "/* Generated from the headers by entry-points.awk. */"
    print "#include \"launcher.h\""
}

FNR == 1 { header = FILENAME; sub(/.*\//, "", header); print "#include \"" header "\"" }

/^void / { prototype = ""; reading = 1 }

reading {
    prototype = prototype $0
    if (/;/) { emit(prototype); reading = 0 }
}

function emit(text,    name, list, count, parameters, i, parameter, label, kind, signature, slots, failure) {
    gsub(/ +/, " ", text)
    sub(/;.*/, "", text)
    name = text; sub(/^void /, "", name); sub(/\(.*/, "", name)
    list = text; sub(/^[^(]*\(/, "", list); sub(/\)$/, "", list)
    count = split(list, parameters, ",")
    signature = name
    for (i = 1; i <= count; i++) {
        parameter = parameters[i]
        label = parameter; sub(/.*[ *]/, "", label)
        kind = parameter ~ /\*/ ? "p" : parameter ~ /rpc_/ ? "r" : "i"
        signature = signature " " kind ":" label
        slots = slots (kind == "r" ? "{.real = " : "{.word = (intptr_t)") label "}, "
        if (label == "data" && name ~ /_initialize$/) failure = failure "    if (data) *data = 0;\n"
        if (label == "status") failure = failure "    if (status) *status = GALAHAD_NO_RUNTIME;\n"
        if (label == "inform") failure = failure "    if (inform) inform->status = GALAHAD_NO_RUNTIME;\n"
    }
    printf "\nGALAHAD_EXPORT %s {\n", text
    printf "    const union galahad_argument arguments[] = {%s};\n", slots
    printf "    if (galahad_call(\"%s\", arguments)) return;\n%s}\n", signature, failure
}
