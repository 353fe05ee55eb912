//! An independent parser reads what the DNS example writes.

#[expect(dead_code, reason = "its `main` is run in `main.rs`")]
#[path = "../../examples/dns_response.rs"]
mod example;

use example::{EncodeError, Record, encode};
use simple_dns::{Packet, PacketFlag, rdata::RData};

fn describe(data: &RData) -> String {
    match data {
        RData::A(a) => std::net::Ipv4Addr::from(a.address).to_string(),
        RData::MX(mx) => format!("{} {}", mx.preference, mx.exchange),
        RData::TXT(text) => text.clone().try_into().unwrap(),
        other => panic!("{other:?}"),
    }
}

#[test]
fn every_buffer_size_gives_whole_records_and_says_if_any_are_missing() {
    let long = "x".repeat(255);
    let answers = [
        Record::Mail { preference: 10, host: "mail.example.com." },
        Record::Text(&long),
        Record::Address([192, 0, 2, 1]),
        Record::Text("v=spf1 -all"),
    ];
    let expected = ["10 mail.example.com", &long, "192.0.2.1", "v=spf1 -all"];
    // Where the question ends, and then each record.
    let ends = [29, 61, 329, 345, 369];
    for size in 0..=512 {
        let mut buffer = vec![0xff; size];
        let result = encode(&mut buffer, 0x1234, "example.com", &answers);
        let Some(count) = ends.iter().rposition(|&end| end <= size) else {
            assert!(matches!(result, Err(EncodeError::Full(_))), "{size}");
            continue;
        };
        let response = result.unwrap();
        let packet = Packet::parse(response).unwrap();
        assert_eq!((response.len(), packet.id()), (ends[count], 0x1234));
        assert!(packet.has_flags(PacketFlag::RESPONSE | PacketFlag::AUTHORITATIVE_ANSWER));
        assert_eq!(packet.has_flags(PacketFlag::TRUNCATION), count < answers.len());
        assert_eq!(packet.questions[0].qname.to_string(), "example.com");
        assert!(packet.answers.iter().all(|answer| answer.name == packet.questions[0].qname));
        let found = Vec::from_iter(packet.answers.iter().map(|answer| describe(&answer.rdata)));
        assert_eq!(found, expected[..count]);
    }
}

#[test]
fn what_the_format_cannot_hold_is_an_error() {
    let len =
        |name: &str, answers: &[Record]| encode(&mut [0; 512], 0, name, answers).map(<[u8]>::len);
    assert_eq!((len(".", &[]), len(&"a.".repeat(127), &[])), (Ok(17), Ok(271)));
    for name in ["a..b", ".a", "..", &"a".repeat(64), &"a.".repeat(128)] {
        assert_eq!(len(name, &[]), Err(EncodeError::BadName), "{name}");
    }
    let [longest, over, over_the_buffer] = [255, 256, 600].map(|len| "x".repeat(len));
    // The second of these does not fit, so no record after it is written.
    let before = [Record::Text(&longest); 2];
    for count in 0..=2 {
        let after = |record| len("a", &[&before[..count], &[record]].concat());
        assert_eq!(after(Record::Text(&over)), Err(EncodeError::TooLong));
        assert_eq!(after(Record::Text(&over_the_buffer)), Err(EncodeError::TooLong));
        assert_eq!(after(Record::Mail { preference: 1, host: "a..b" }), Err(EncodeError::BadName));
    }
}
