// By locale, for 1, 2, 5, 11 and 21: the wait line for so many minutes, and `field_max_length` for
// so many characters. These forms are model-written.
export const GRAMMAR = {
  ar: {
    minutes: [
      'يُرجى إعادة المحاولة بعد دقيقة واحدة.',
      'يُرجى إعادة المحاولة بعد دقيقتين.',
      'يُرجى إعادة المحاولة بعد 5 دقائق.',
      'يُرجى إعادة المحاولة بعد 11 دقيقة.',
      'يُرجى إعادة المحاولة بعد 21 دقيقة.',
    ],
    characters: [
      'يُرجى إدخال حرف واحد على الأكثر.',
      'يُرجى إدخال حرفين على الأكثر.',
      'يُرجى إدخال 5 أحرف على الأكثر.',
      'يُرجى إدخال 11 حرفًا على الأكثر.',
      'يُرجى إدخال 21 حرفًا على الأكثر.',
    ],
  },
  he: {
    minutes: [
      'יש לנסות שוב בעוד דקה.',
      'יש לנסות שוב בעוד שתי דקות.',
      'יש לנסות שוב בעוד 5 דקות.',
      'יש לנסות שוב בעוד 11 דקות.',
      'יש לנסות שוב בעוד 21 דקות.',
    ],
    characters: [
      'יש להזין תו אחד לכל היותר.',
      'יש להזין שני תווים לכל היותר.',
      'יש להזין 5 תווים לכל היותר.',
      'יש להזין 11 תווים לכל היותר.',
      'יש להזין 21 תווים לכל היותר.',
    ],
  },
  hi: {
    minutes: [
      '1 मिनट बाद फिर से कोशिश करें।',
      '2 मिनट बाद फिर से कोशिश करें।',
      '5 मिनट बाद फिर से कोशिश करें।',
      '11 मिनट बाद फिर से कोशिश करें।',
      '21 मिनट बाद फिर से कोशिश करें।',
    ],
    characters: [
      'ज़्यादा से ज़्यादा 1 वर्ण डालें।',
      'ज़्यादा से ज़्यादा 2 वर्ण डालें।',
      'ज़्यादा से ज़्यादा 5 वर्ण डालें।',
      'ज़्यादा से ज़्यादा 11 वर्ण डालें।',
      'ज़्यादा से ज़्यादा 21 वर्ण डालें।',
    ],
  },
  id: {
    minutes: [
      'Coba lagi dalam 1 menit.',
      'Coba lagi dalam 2 menit.',
      'Coba lagi dalam 5 menit.',
      'Coba lagi dalam 11 menit.',
      'Coba lagi dalam 21 menit.',
    ],
    characters: [
      'Gunakan maksimal 1 karakter.',
      'Gunakan maksimal 2 karakter.',
      'Gunakan maksimal 5 karakter.',
      'Gunakan maksimal 11 karakter.',
      'Gunakan maksimal 21 karakter.',
    ],
  },
  ko: {
    minutes: [
      '1분 후에 다시 시도해 주세요.',
      '2분 후에 다시 시도해 주세요.',
      '5분 후에 다시 시도해 주세요.',
      '11분 후에 다시 시도해 주세요.',
      '21분 후에 다시 시도해 주세요.',
    ],
    characters: [
      '1자 이하로 입력해 주세요.',
      '2자 이하로 입력해 주세요.',
      '5자 이하로 입력해 주세요.',
      '11자 이하로 입력해 주세요.',
      '21자 이하로 입력해 주세요.',
    ],
  },
  'zh-Hant': {
    minutes: [
      '請在 1 分鐘後再試一次。',
      '請在 2 分鐘後再試一次。',
      '請在 5 分鐘後再試一次。',
      '請在 11 分鐘後再試一次。',
      '請在 21 分鐘後再試一次。',
    ],
    characters: [
      '請勿超過 1 個字元。',
      '請勿超過 2 個字元。',
      '請勿超過 5 個字元。',
      '請勿超過 11 個字元。',
      '請勿超過 21 個字元。',
    ],
  },
  tr: {
    minutes: [
      '1 dakika sonra tekrar deneyin.',
      '2 dakika sonra tekrar deneyin.',
      '5 dakika sonra tekrar deneyin.',
      '11 dakika sonra tekrar deneyin.',
      '21 dakika sonra tekrar deneyin.',
    ],
    characters: [
      'En fazla 1 karakter kullanın.',
      'En fazla 2 karakter kullanın.',
      'En fazla 5 karakter kullanın.',
      'En fazla 11 karakter kullanın.',
      'En fazla 21 karakter kullanın.',
    ],
  },
  el: {
    minutes: [
      'Δοκιμάστε ξανά σε 1 λεπτό.',
      'Δοκιμάστε ξανά σε 2 λεπτά.',
      'Δοκιμάστε ξανά σε 5 λεπτά.',
      'Δοκιμάστε ξανά σε 11 λεπτά.',
      'Δοκιμάστε ξανά σε 21 λεπτά.',
    ],
    characters: [
      'Χρησιμοποιήστε έως 1 χαρακτήρα.',
      'Χρησιμοποιήστε έως 2 χαρακτήρες.',
      'Χρησιμοποιήστε έως 5 χαρακτήρες.',
      'Χρησιμοποιήστε έως 11 χαρακτήρες.',
      'Χρησιμοποιήστε έως 21 χαρακτήρες.',
    ],
  },
  fi: {
    minutes: [
      'Yritä uudelleen 1 minuutin kuluttua.',
      'Yritä uudelleen 2 minuutin kuluttua.',
      'Yritä uudelleen 5 minuutin kuluttua.',
      'Yritä uudelleen 11 minuutin kuluttua.',
      'Yritä uudelleen 21 minuutin kuluttua.',
    ],
    characters: [
      'Kirjoita enintään 1 merkki.',
      'Kirjoita enintään 2 merkkiä.',
      'Kirjoita enintään 5 merkkiä.',
      'Kirjoita enintään 11 merkkiä.',
      'Kirjoita enintään 21 merkkiä.',
    ],
  },
  et: {
    minutes: [
      'Proovi 1 minuti pärast uuesti.',
      'Proovi 2 minuti pärast uuesti.',
      'Proovi 5 minuti pärast uuesti.',
      'Proovi 11 minuti pärast uuesti.',
      'Proovi 21 minuti pärast uuesti.',
    ],
    characters: [
      'Sisesta kuni 1 märk.',
      'Sisesta kuni 2 märki.',
      'Sisesta kuni 5 märki.',
      'Sisesta kuni 11 märki.',
      'Sisesta kuni 21 märki.',
    ],
  },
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
