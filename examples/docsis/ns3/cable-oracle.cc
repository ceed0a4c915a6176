// An external oracle for cable.card: it plays the packets of each request through ns-3. See docs/oracle.md.
#include "cable-modem.h"

#include <ns3/flow-id-tag.h>
#include <ns3/node.h>

#include <iostream>
#include <limits>
#include <nlohmann/json.hpp>

using namespace ns3;
using nlohmann::json;

namespace {

constexpr int PROTOCOL = 1;
constexpr uint16_t IPV4 = 0x0800;

double Fact(const json& facts, const std::string& name) {
    if (!facts.contains(name)) {
        throw std::runtime_error("this simulator needs the fact " + name);
    }
    return facts.at(name).at("value");
}

int64_t Whole(const json& facts, const std::string& name, int64_t least = 0) {
    const double value = Fact(facts, name);
    if (value != std::floor(value) || value < least) {
        throw std::runtime_error(name + " must be a whole number, and at least " + std::to_string(least));
    }
    return std::llround(value);
}

double FactOr(const json& facts, const std::string& name, double otherwise) {
    return facts.contains(name) ? Fact(facts, name) : otherwise;
}

Upstream ReadUpstream(const json& facts) {
    const Upstream upstream{Fact(facts, "symbolRate"),      Fact(facts, "symbolSize"),
                            Whole(facts, "minislotSymbols"), Whole(facts, "preambleSymbols"),
                            Whole(facts, "guardSymbols"),    Whole(facts, "codewordData", 1),
                            Whole(facts, "codewordParity"),  Whole(facts, "segmentHeader"),
                            Whole(facts, "packetOverhead"),  Fact(facts, "grantInterval")};
    if (upstream.symbolRate <= 0 || upstream.symbolSize <= 0 || upstream.grantInterval <= 0) {
        throw std::runtime_error("symbolRate, symbolSize and grantInterval must be more than zero");
    }
    return upstream;
}

int64_t ReadMinislots(const json& controls, const Upstream& upstream) {
    const int64_t minislots = Whole(controls, "grantMinislots");
    if (minislots * upstream.minislotSymbols > std::llround(upstream.grantInterval * upstream.symbolRate)) {
        throw std::runtime_error("a grant of " + std::to_string(minislots) + " minislots outlasts grantInterval");
    }
    return minislots;
}

/** The constant delays before and after the modem's queue, and its buffer. */
struct Span {
    double before = 0;
    double after = 0;
    double buffer = std::numeric_limits<double>::infinity();
};

Span ReadSpan(const json& hops) {
    Span span;
    int queues = 0;
    for (const json& hop : hops) {
        const json& facts = hop.at("facts");
        (queues == 0 ? span.before : span.after) += FactOr(facts, hop.at("role") == "link" ? "delay" : "processing", 0);
        if (hop.at("role") == "queue") {
            span.buffer = FactOr(facts, "buffer", span.buffer);
            ++queues;
        }
    }
    if (queues != 1) {
        throw std::runtime_error("this simulator needs the mechanism at exactly one element");
    }
    return span;
}

void Attach(Ptr<SimpleNetDevice> device, Ptr<SimpleChannel> plant, const char* address) {
    CreateObject<Node>()->AddDevice(device);
    device->SetAddress(Mac48Address(address));
    device->SetChannel(plant);
}

bool Record(json* delivered, Ptr<NetDevice>, Ptr<const Packet> packet, uint16_t, const Address&) {
    FlowIdTag number;
    packet->PeekPacketTag(number);
    delivered->at(number.GetFlowId()) = Simulator::Now().GetPicoSeconds();
    return true;
}

Time InstantOf(const json& event) {
    return PicoSeconds(event.at("atPs").get<int64_t>());
}

json Run(const json& request) {
    json facts = request.at("facts");
    facts.update(request.at("controls"));
    const Upstream upstream = ReadUpstream(facts);
    const Span span = ReadSpan(request.at("span"));

    auto plant = CreateObjectWithAttributes<SimpleChannel>("Delay", TimeValue(ToTime(span.after)));
    auto modem = CreateObject<CableModem>(upstream, span.buffer);
    auto cmts = CreateObject<SimpleNetDevice>();
    Attach(modem, plant, "02:00:00:00:00:01");
    Attach(cmts, plant, "02:00:00:00:00:02");
    modem->SetGrantMinislots(ReadMinislots(facts, upstream));

    json delivered = json::array();
    cmts->SetReceiveCallback(MakeBoundCallback(&Record, &delivered));
    for (const json& change : request.at("changes")) {
        const int64_t minislots = ReadMinislots(change.at("controls"), upstream);
        Simulator::Schedule(InstantOf(change), [=] {
            modem->SetGrantMinislots(minislots);
            modem->AwaitGrant();
        });
    }
    for (const json& sent : request.at("packets")) {
        auto packet = Create<Packet>(sent.at("bytes").get<uint32_t>());
        packet->AddPacketTag(FlowIdTag(delivered.size()));
        delivered.push_back(nullptr);
        Simulator::Schedule(InstantOf(sent) + ToTime(span.before),
                            [=] { modem->Send(packet, cmts->GetAddress(), IPV4); });
    }
    Simulator::Run();
    return {{"id", request.at("id")}, {"deliveredPs", delivered}, {"peakBytes", modem->GetPeakBytes()}};
}

json Answer(const std::string& line) {
    try {
        const json request = json::parse(line);
        if (request.at("type") == "hello") {
            return {{"protocol", PROTOCOL}, {"name", "ns-3 cable upstream"}};
        }
        return Run(request);
    } catch (const std::exception& problem) {
        return {{"error", problem.what()}};
    }
}

} // namespace

int main() {
    std::ios::sync_with_stdio(false);
    Time::SetResolution(Time::PS);
    for (std::string line; std::getline(std::cin, line);) {
        std::cout << Answer(line) << std::endl;
        Simulator::Destroy();
    }
}
