// The least that ns-3 can do for a packet: two nodes and one link, with no protocol stack and no tracing.
// For each count on standard input it moves that many packets, and prints how many arrived.
#include <ns3/node-container.h>
#include <ns3/packet.h>
#include <ns3/point-to-point-helper.h>
#include <ns3/simulator.h>
#include <ns3/string.h>

#include <iostream>

using namespace ns3;

namespace {

constexpr uint16_t IPV4 = 0x0800;
constexpr uint32_t PACKET_BYTES = 1500;
// The packets and the gap of the fronthaul example's largest symbol.
constexpr int PACKETS_PER_BURST = 31;
constexpr int GAP_NS = 35714;

void SendBursts(Ptr<NetDevice> device, int64_t packets) {
    for (int i = 0; i < PACKETS_PER_BURST && packets > 0; ++i, --packets) {
        device->Send(Create<Packet>(PACKET_BYTES), device->GetBroadcast(), IPV4);
    }
    if (packets > 0) {
        Simulator::Schedule(NanoSeconds(GAP_NS), &SendBursts, device, packets);
    }
}

bool Count(int64_t* received, Ptr<NetDevice>, Ptr<const Packet>, uint16_t, const Address&) {
    ++*received;
    return true;
}

int64_t Move(int64_t packets) {
    PointToPointHelper link;
    link.SetDeviceAttribute("DataRate", StringValue("25Gbps"));
    link.SetChannelAttribute("Delay", StringValue("25us"));
    link.DisableFlowControl();
    const NetDeviceContainer devices = link.Install(NodeContainer(2));

    int64_t received = 0;
    devices.Get(1)->SetReceiveCallback(MakeBoundCallback(&Count, &received));
    Simulator::ScheduleNow(&SendBursts, devices.Get(0), packets);
    Simulator::Run();
    Simulator::Destroy();
    return received;
}

} // namespace

int main() {
    for (int64_t packets; std::cin >> packets;) {
        std::cout << Move(packets) << std::endl;
    }
}
