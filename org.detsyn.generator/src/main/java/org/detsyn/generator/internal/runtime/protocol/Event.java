package org.detsyn.generator.internal.runtime.protocol;

/** What an adapter counts, and tells its listener. */
public enum Event {
    /** A datagram was not a message that this side takes, in this version of the protocol. */
    MALFORMED,
    /** A message named an unknown tenant, or was not signed with its tenant's key. */
    UNAUTHENTIC,
    /** A message was a duplicate or a replay, or a later one had overtaken it. */
    STALE,
    /** The transport threw. The message counts as lost. */
    TRANSPORT_FAILED,
    /** The listener threw. This is only counted. */
    LISTENER_FAILED,
    /** A registration was accepted. */
    REGISTERED,
    /** The carrier refused a registration, or a message that has none. */
    REFUSED,
    /** A registration ended. */
    RELEASED,
    /** The carrier read a registration back from its journal. */
    RESTORED,
    /** The carrier missed announcements that the client no longer holds. */
    SEQUENCE_GAP,
    /** The carrier has not heard from the client in time to be sure of what is coming. */
    CLIENT_SILENT,
    /** The carrier hears from a silent client again. */
    CLIENT_HEARD,
    /** The controller took a configuration. */
    APPLIED,
    /** The controller had not returned from a heavier configuration by its last safe instant. */
    CONTROLLER_LATE,
    /** The controller threw. */
    CONTROLLER_FAILED,
    /** The journal could not be written. */
    JOURNAL_FAILED
}
