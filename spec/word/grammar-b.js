// The wait line in minutes, and `field_max_length`, for 1, 2, 5, 11 and 21.
// These forms are model-written.
export const GRAMMAR = {
  bg: {
    minutes: [
      'Опитайте отново след 1 минута.',
      'Опитайте отново след 2 минути.',
      'Опитайте отново след 5 минути.',
      'Опитайте отново след 11 минути.',
      'Опитайте отново след 21 минути.',
    ],
    characters: [
      'Въведете най-много 1 знак.',
      'Въведете най-много 2 знака.',
      'Въведете най-много 5 знака.',
      'Въведете най-много 11 знака.',
      'Въведете най-много 21 знака.',
    ],
  },
  cs: {
    minutes: [
      'Zkuste to znovu za 1 minutu.',
      'Zkuste to znovu za 2 minuty.',
      'Zkuste to znovu za 5 minut.',
      'Zkuste to znovu za 11 minut.',
      'Zkuste to znovu za 21 minut.',
    ],
    characters: [
      'Zadejte nejvýše 1 znak.',
      'Zadejte nejvýše 2 znaky.',
      'Zadejte nejvýše 5 znaků.',
      'Zadejte nejvýše 11 znaků.',
      'Zadejte nejvýše 21 znaků.',
    ],
  },
  da: {
    minutes: [
      'Prøv igen om 1 minut.',
      'Prøv igen om 2 minutter.',
      'Prøv igen om 5 minutter.',
      'Prøv igen om 11 minutter.',
      'Prøv igen om 21 minutter.',
    ],
    characters: [
      'Brug højst 1 tegn.',
      'Brug højst 2 tegn.',
      'Brug højst 5 tegn.',
      'Brug højst 11 tegn.',
      'Brug højst 21 tegn.',
    ],
  },
  hu: {
    minutes: [
      'Próbálja újra 1 perc múlva.',
      'Próbálja újra 2 perc múlva.',
      'Próbálja újra 5 perc múlva.',
      'Próbálja újra 11 perc múlva.',
      'Próbálja újra 21 perc múlva.',
    ],
    characters: [
      'Legfeljebb 1 karaktert adjon meg.',
      'Legfeljebb 2 karaktert adjon meg.',
      'Legfeljebb 5 karaktert adjon meg.',
      'Legfeljebb 11 karaktert adjon meg.',
      'Legfeljebb 21 karaktert adjon meg.',
    ],
  },
  lv: {
    minutes: [
      'Mēģiniet vēlreiz pēc 1 minūtes.',
      'Mēģiniet vēlreiz pēc 2 minūtēm.',
      'Mēģiniet vēlreiz pēc 5 minūtēm.',
      'Mēģiniet vēlreiz pēc 11 minūtēm.',
      'Mēģiniet vēlreiz pēc 21 minūtes.',
    ],
    characters: [
      'Ievadiet ne vairāk kā 1 rakstzīmi.',
      'Ievadiet ne vairāk kā 2 rakstzīmes.',
      'Ievadiet ne vairāk kā 5 rakstzīmes.',
      'Ievadiet ne vairāk kā 11 rakstzīmes.',
      'Ievadiet ne vairāk kā 21 rakstzīmi.',
    ],
  },
  nb: {
    minutes: [
      'Prøv igjen om 1 minutt.',
      'Prøv igjen om 2 minutter.',
      'Prøv igjen om 5 minutter.',
      'Prøv igjen om 11 minutter.',
      'Prøv igjen om 21 minutter.',
    ],
    characters: [
      'Bruk maksimalt 1 tegn.',
      'Bruk maksimalt 2 tegn.',
      'Bruk maksimalt 5 tegn.',
      'Bruk maksimalt 11 tegn.',
      'Bruk maksimalt 21 tegn.',
    ],
  },
  nl: {
    minutes: [
      'Probeer het over 1 minuut opnieuw.',
      'Probeer het over 2 minuten opnieuw.',
      'Probeer het over 5 minuten opnieuw.',
      'Probeer het over 11 minuten opnieuw.',
      'Probeer het over 21 minuten opnieuw.',
    ],
    characters: [
      'Gebruik maximaal 1 teken.',
      'Gebruik maximaal 2 tekens.',
      'Gebruik maximaal 5 tekens.',
      'Gebruik maximaal 11 tekens.',
      'Gebruik maximaal 21 tekens.',
    ],
  },
  ro: {
    minutes: [
      'Încearcă din nou peste 1 minut.',
      'Încearcă din nou peste 2 minute.',
      'Încearcă din nou peste 5 minute.',
      'Încearcă din nou peste 11 minute.',
      'Încearcă din nou peste 21 de minute.',
    ],
    characters: [
      'Folosește cel mult 1 caracter.',
      'Folosește cel mult 2 caractere.',
      'Folosește cel mult 5 caractere.',
      'Folosește cel mult 11 caractere.',
      'Folosește cel mult 21 de caractere.',
    ],
  },
  sk: {
    minutes: [
      'Skúste to znova o 1 minútu.',
      'Skúste to znova o 2 minúty.',
      'Skúste to znova o 5 minút.',
      'Skúste to znova o 11 minút.',
      'Skúste to znova o 21 minút.',
    ],
    characters: [
      'Zadajte najviac 1 znak.',
      'Zadajte najviac 2 znaky.',
      'Zadajte najviac 5 znakov.',
      'Zadajte najviac 11 znakov.',
      'Zadajte najviac 21 znakov.',
    ],
  },
  sv: {
    minutes: [
      'Försök igen om 1 minut.',
      'Försök igen om 2 minuter.',
      'Försök igen om 5 minuter.',
      'Försök igen om 11 minuter.',
      'Försök igen om 21 minuter.',
    ],
    characters: [
      'Använd högst 1 tecken.',
      'Använd högst 2 tecken.',
      'Använd högst 5 tecken.',
      'Använd högst 11 tecken.',
      'Använd högst 21 tecken.',
    ],
  },
};
