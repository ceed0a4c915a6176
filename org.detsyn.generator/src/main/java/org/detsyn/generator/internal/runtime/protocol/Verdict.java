package org.detsyn.generator.internal.runtime.protocol;

/** The answer to a registration or an announcement, and who is answerable if it is not a promise. */
public enum Verdict {
    /** The carrier holds the contract for it. */
    ACKNOWLEDGED(0, Party.NOBODY),
    /** The change is provisioned but not promised: an earlier fault may have left a backlog in front of it. */
    RECOVERING(1, Party.EARLIER_FAULT),
    /** It broke the lead, or reached the carrier after the last safe instant to raise a grant. */
    LATE(2, Party.CLIENT),
    /** Its onset is less than the spacing after the previous one. */
    TOO_CLOSE(3, Party.CLIENT),
    /** The regime or size is not declared, or the contract does not admit it. */
    OUT_OF_RANGE(4, Party.CLIENT),
    /** More than {@link Terms#MAX_PENDING} changes would be pending. */
    TOO_MANY_PENDING(5, Party.CLIENT),
    /** No answer came before the onset. */
    UNANSWERED(6, Party.CARRIER_OR_NETWORK),
    /** The two sides were generated from different contracts. */
    WRONG_CONTRACT(7, Party.CLIENT),
    /** The carrier runs another variant. */
    WRONG_VARIANT(8, Party.CLIENT),
    /** A parameter of the deployment is outside the envelope. */
    OUTSIDE_ENVELOPE(9, Party.CLIENT),
    /** The envelope allows no further tenant, or the medium has no room for one. */
    NO_CAPACITY(10, Party.NOBODY),
    /** The carrier holds no registration for this session. */
    NOT_REGISTERED(11, Party.CLIENT),
    /** The client's clock is ahead of the carrier's by far more than the contract allows. */
    CLOCK_SKEW(12, Party.CLIENT),
    /** The carrier's journal or controller failed. */
    CARRIER_FAULT(13, Party.CARRIER_OR_NETWORK);

    private final int code;
    private final Party party;

    Verdict(int code, Party party) {
        this.code = code;
        this.party = party;
    }

    /** Its number on the wire. */
    public int code() {
        return code;
    }

    /** Whom a breach of a change with this verdict is attributed to. */
    public Party party() {
        return party;
    }

    /** Whether the carrier follows a change with this verdict. After any other it holds the heaviest configuration. */
    public boolean followed() {
        return this == ACKNOWLEDGED || this == RECOVERING;
    }

    /** Who or what is answerable. */
    public enum Party {
        NOBODY,
        CLIENT,
        CARRIER_OR_NETWORK,
        EARLIER_FAULT
    }
}
