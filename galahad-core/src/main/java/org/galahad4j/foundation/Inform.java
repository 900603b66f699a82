package org.galahad4j.foundation;

/** What a solver reports about its last call. */
public abstract class Inform extends Report {
    /** How the call ended. */
    public Status status = Status.SUCCESS;

    /** The cause of a status other than success, in one line; otherwise empty. */
    public String message = "";

    /** 1 if memory ran out, otherwise 0. */
    public int allocStatus;

    /** The step in which memory ran out. */
    public String badAlloc = "";

    protected Inform() {}
}
