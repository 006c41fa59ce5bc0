//! Who else can open an address, going by its host.

use super::say;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reach {
    File,
    ThisComputer,
    ThisNetwork,
    Anyone,
}

impl Reach {
    /// `host` is as the browser gives it: in lower case, and empty for a file.
    pub(super) fn of(host: &str) -> Self {
        let numbers: Option<Vec<u8>> = host.split('.').map(|part| part.parse().ok()).collect();
        let domain = host.trim_end_matches('.').rsplit('.').next().unwrap_or_default();
        match (numbers.as_deref(), domain) {
            _ if host.is_empty() => Self::File,
            (Some([0 | 127, _, _, _]), _) | (_, "localhost" | "[::1]" | "[::]") => Self::ThisComputer,
            (Some([10, _, _, _] | [172, 16..=31, _, _] | [192, 168, _, _] | [169, 254, _, _]), _)
            | (_, "local" | "internal" | "lan") => Self::ThisNetwork,
            _ if ["[fc", "[fd", "[fe80"].iter().any(|start| host.starts_with(start)) => Self::ThisNetwork,
            _ if !host.contains(['.', ':']) => Self::ThisNetwork,
            _ => Self::Anyone,
        }
    }

    pub(super) fn leaves_this_computer(self) -> bool {
        matches!(self, Self::ThisNetwork | Self::Anyone)
    }

    pub(super) fn warning(self) -> Option<&'static str> {
        match self {
            Self::File => Some(say::from_a_file()),
            Self::ThisComputer => Some(say::this_computer_only()),
            Self::ThisNetwork => Some(say::this_network_only()),
            Self::Anyone => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Reach;

    #[test]
    fn hosts_are_told_apart() {
        for (reach, hosts) in [
            (Reach::File, &[""][..]),
            (Reach::ThisComputer, &["localhost", "app.localhost", "127.0.0.1", "0.0.0.0", "[::1]"]),
            (
                Reach::ThisNetwork,
                &["192.168.1.4", "10.0.0.2", "172.31.0.9", "laptop.local", "lectern", "[fd00::1]"],
            ),
            (Reach::Anyone, &["example.org", "localhost.example.org", "172.32.0.9", "[2001:db8::1]"]),
        ] {
            hosts.iter().for_each(|host| assert_eq!(Reach::of(host), reach, "{host}"));
        }
    }
}
