//! Which game an install is.

use std::fmt;

macro_rules! titles {
    ($($title:ident = ($name:literal, $resource:literal),)*) => {
        /// One of the games of the Infinity Engine, with or without its expansions.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Title {
            $(#[doc = concat!($name, ".")] $title,)*
        }

        impl Title {
            pub(super) fn of(has: impl Fn(&str) -> bool) -> Option<Self> {
                [$((Self::$title, $resource)),*].into_iter().find(|(_, resource)| has(resource)).map(|(title, _)| title)
            }
        }

        impl fmt::Display for Title {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(match self {
                    $(Self::$title => $name,)*
                })
            }
        }
    };
}

// Each with a resource that no game below it has.
titles! {
    TormentEe = ("Planescape: Torment, Enhanced Edition", "PSTCHAR.2DA"),
    IcewindDaleEe = ("Icewind Dale, Enhanced Edition", "HOWPARTY.2DA"),
    BaldursGate2Ee = ("Baldur's Gate II, Enhanced Edition", "OH6000.ARE"),
    BaldursGateEe = ("Baldur's Gate, Enhanced Edition", "OH1000.ARE"),
    Torment = ("Planescape: Torment", "AR0104A.ARE"),
    BaldursGate2 = ("Baldur's Gate II", "AR0083.ARE"),
    IcewindDale2 = ("Icewind Dale II", "AR6050.ARE"),
    BaldursGate = ("Baldur's Gate", "AR0125.ARE"),
    IcewindDale = ("Icewind Dale", "AR1015.ARE"),
}
