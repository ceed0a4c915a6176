// A slotted ns-3 device: a cable modem that sends only in its unsolicited grants.
#pragma once

#include <ns3/error-model.h>
#include <ns3/mac48-address.h>
#include <ns3/packet.h>
#include <ns3/queue.h>
#include <ns3/simple-channel.h>
#include <ns3/simple-net-device.h>
#include <ns3/simulator.h>

#include <algorithm>
#include <cmath>
#include <deque>

/** The upstream channel and its burst profile, in seconds and bytes. */
struct Upstream {
    double symbolRate;
    double symbolSize;
    int64_t minislotSymbols;
    int64_t preambleSymbols;
    int64_t guardSymbols;
    int64_t codewordData;
    int64_t codewordParity;
    int64_t segmentHeader;
    int64_t packetOverhead;
    double grantInterval;
};

inline ns3::Time ToTime(long double seconds) {
    return ns3::PicoSeconds(std::llround(seconds * 1e12L));
}

class CableModem : public ns3::SimpleNetDevice {
  public:
    CableModem(const Upstream& upstream, double buffer) : m_upstream(upstream), m_buffer(buffer) {}

    void SetGrantMinislots(int64_t minislots) { m_minislots = minislots; }

    int64_t GetPeakBytes() const { return m_peak; }

    bool Send(ns3::Ptr<ns3::Packet> packet, const ns3::Address& to, uint16_t protocol) override {
        if (m_queued + packet->GetSize() > m_buffer) {
            return false;
        }
        m_queue.push_back({packet, ns3::Mac48Address::ConvertFrom(to), protocol,
                           packet->GetSize() + m_upstream.packetOverhead});
        m_queued += packet->GetSize();
        m_peak = std::max(m_peak, m_queued);
        AwaitGrant();
        return true;
    }

    /** Grants come whatever is queued, but only those that can carry something need an event. */
    void AwaitGrant() {
        if (m_nextBurst.IsRunning() || m_queue.empty() || Room() <= 0) {
            return;
        }
        const ns3::Time now = ns3::Simulator::Now();
        auto grant = static_cast<int64_t>(now.GetSeconds() / m_upstream.grantInterval);
        while (GrantStart(grant) <= now) {
            ++grant;
        }
        m_nextBurst = ns3::Simulator::Schedule(GrantStart(grant) - now, &CableModem::SendBurst, this);
    }

  private:
    struct Waiting {
        ns3::Ptr<ns3::Packet> packet;
        ns3::Mac48Address to;
        uint16_t protocol;
        int64_t bytesLeft;

        int64_t PayloadLeft() const { return std::min<int64_t>(bytesLeft, packet->GetSize()); }
    };

    ns3::Time GrantStart(int64_t grant) const {
        return ToTime(static_cast<long double>(grant) * m_upstream.grantInterval);
    }

    int64_t Codeword() const { return m_upstream.codewordData + m_upstream.codewordParity; }

    /** The bytes of a grant that packets can use. */
    int64_t Room() const {
        const int64_t symbols =
            m_minislots * m_upstream.minislotSymbols - m_upstream.preambleSymbols - m_upstream.guardSymbols;
        const auto codewords = static_cast<int64_t>(symbols * m_upstream.symbolSize) / Codeword();
        return codewords * m_upstream.codewordData - m_upstream.segmentHeader;
    }

    /** The time from the start of a burst until the codeword that holds this many bytes of packets has been sent. */
    ns3::Time SentAfter(int64_t bytes) const {
        const int64_t codewords = (m_upstream.segmentHeader + bytes - 1) / m_upstream.codewordData + 1;
        const double symbols = m_upstream.preambleSymbols + codewords * Codeword() / m_upstream.symbolSize;
        return ToTime(symbols / m_upstream.symbolRate);
    }

    void SendBurst() {
        for (int64_t used = 0; used < Room() && !m_queue.empty();) {
            Waiting& head = m_queue.front();
            const int64_t bytes = std::min(Room() - used, head.bytesLeft);
            m_queued -= head.PayloadLeft();
            head.bytesLeft -= bytes;
            m_queued += head.PayloadLeft();
            used += bytes;
            if (head.bytesLeft == 0) {
                ns3::Simulator::Schedule(SentAfter(used), &CableModem::Transmit, this, head);
                m_queue.pop_front();
            }
        }
        AwaitGrant();
    }

    void Transmit(Waiting sent) {
        ns3::DynamicCast<ns3::SimpleChannel>(GetChannel())
            ->Send(sent.packet, sent.protocol, sent.to, ns3::Mac48Address::ConvertFrom(GetAddress()), this);
    }

    const Upstream m_upstream;
    const double m_buffer;
    int64_t m_minislots = 0;
    std::deque<Waiting> m_queue;
    int64_t m_queued = 0;
    int64_t m_peak = 0;
    ns3::EventId m_nextBurst;
};
