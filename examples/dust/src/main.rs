//! A driver on Dust DDS for the `shapes` suite. This file speaks the messages of docs/drivers.md.

mod discovery;
mod endpoints;
mod listener;
mod log;
mod player;
mod qos;
mod role;
mod task;

use std::{env, io, process, sync::mpsc, thread};

use serde::Deserialize;
use serde_json::{Value, json};

use player::Player;
use role::Role;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const NEEDS_MULTICAST: &str = "Dust DDS has no unicast discovery, and multicasts on every interface of its host. \
                               Where that is acceptable, run with --discovery multicast, and with clients that are \
                               not on loopback";

#[derive(Deserialize)]
#[serde(tag = "type", rename_all = "snake_case", deny_unknown_fields)]
enum Request {
    Role { role: Role },
    Start { round: usize },
    Status,
    End,
}

fn hello(vendor_defaults: bool) -> Value {
    let settings = if vendor_defaults {
        json!({"configuration": "the vendor's defaults"})
    } else {
        json!({"participant_announcement_interval": format!("{} ms", discovery::ANNOUNCEMENT_PERIOD.as_millis())})
    };
    json!({"type": "hello", "protocol": 1, "implementation": "dust", "version": "0.15.0",
           "features": 2, "lacks": {"network.multicast=false": NEEDS_MULTICAST}, "settings": settings})
}

fn lack(role: &Role) -> Option<&'static str> {
    if !role.network.multicast {
        return Some(NEEDS_MULTICAST);
    }
    role.entities.iter().find_map(|entity| qos::lack(&entity.qos))
}

fn answer(line: &str, player: &mut Option<Player>) -> Result<Value> {
    let request = serde_json::from_str(line)
        .map_err(|error| format!("this example driver reads only what the shapes suite needs: {error}"))?;
    let (complete, player) = match (request, player.as_mut()) {
        (Request::Role { role }, None) => {
            if let Some(reason) = lack(&role) {
                return Ok(json!({"type": "declined", "reason": reason}));
            }
            *player = Some(Player::new(role));
            return Ok(json!({"type": "accepted"}));
        }
        (Request::End, _) => {
            player.take().map_or(Ok(()), Player::end)?;
            return Ok(json!({"type": "ended"}));
        }
        (Request::Start { round }, Some(player)) => (player.play(round)?, player),
        (Request::Status, Some(player)) => {
            player.take_all();
            (true, player)
        }
        (Request::Role { .. }, Some(_)) => return Err("the last role has not ended".into()),
        (_, None) => return Err("there is no role".into()),
    };
    Ok(json!({"type": "report", "complete": complete, "observations": player.log.drain()}))
}

fn main() -> Result<()> {
    let profile = env::var_os("IOP_PROFILE");
    if profile.as_ref().is_some_and(|path| !path.is_empty()) {
        eprintln!("Dust DDS has no configuration files. Start the client without --profile.");
        process::exit(2);
    }
    let vendor_defaults = profile.is_some();
    if !vendor_defaults {
        discovery::configure()?;
    }
    println!("{}", hello(vendor_defaults));

    // The input has a thread of its own, so that its end is noticed in mid-round.
    let (sender, requests) = mpsc::channel();
    thread::spawn(move || {
        io::stdin().lines().map_while(io::Result::ok).try_for_each(|line| sender.send(line)).ok();
        process::exit(0);
    });
    let mut player = None;
    for line in requests {
        let reply = answer(&line, &mut player);
        println!("{}", reply.unwrap_or_else(|error| json!({"type": "error", "reason": error.to_string()})));
    }
    Ok(())
}
